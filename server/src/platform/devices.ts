/** Everything about a device that chooses a resource or moves a box. */
export interface Device {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly fontScale: number;
  readonly rtl: boolean;
  readonly night: boolean;
  /** A BCP 47 tag. */
  readonly locale: string;
}

const PLAIN = { fontScale: 1, rtl: false, night: false, locale: 'en-US' };

/** The four devices on which Android's boxes were recorded. */
export const STANDARD_DEVICES = {
  phone: { ...PLAIN, width: 1080, height: 2400, dpi: 420 },
  small: { ...PLAIN, width: 480, height: 800, dpi: 240, fontScale: 1.3 },
  tablet: { ...PLAIN, width: 2560, height: 1600, dpi: 320 },
  rtl: { ...PLAIN, width: 1080, height: 1920, dpi: 480, rtl: true },
} satisfies Record<string, Device>;

export const DEVICES: ReadonlyMap<string, Device> = new Map([
  ...Object.entries(STANDARD_DEVICES),
  ['compact', { ...PLAIN, width: 720, height: 1280, dpi: 320 }],
  ['foldable', { ...PLAIN, width: 2208, height: 1840, dpi: 420 }],
]);

export const API_LEVEL = 36;

/** A length in dp as people write it: `48dp`, `19.4dp`. */
export function formatDp(pixels: number, device: Device): string {
  return `${Math.round((pixels * 1600) / device.dpi) / 10}dp`;
}

export function isLanguageTag(text: string): boolean {
  return /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(text);
}
