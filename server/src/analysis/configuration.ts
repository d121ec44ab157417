import { type Device, DEVICES, STANDARD_DEVICES } from '../platform/devices.js';
import type { Configuration } from '../protocol.js';
import { fileNameOf, parentOf } from '../resources/file-system.js';
import { isLayoutPath } from '../resources/project/discovery.js';
import { localeTagOf, parseFolderName, QualifierMatcher } from '../resources/qualifiers.js';

/** The least and greatest value of each figure of a screen. */
export const SCREEN_RANGES = {
  width: [1, 16_384],
  height: [1, 16_384],
  dpi: [40, 1_600],
  fontScale: [0.25, 4],
} as const;

const RIGHT_TO_LEFT = /^(?:ar|fa|he|iw|ur|ps|ckb|yi|ji|dv|sd|ug)(?:[-_]|$)/i;

function within([low, high]: readonly [number, number], value: unknown, fallback: number): number {
  return typeof value === 'number' && Number.isFinite(value)
    ? Math.max(low, Math.min(high, value))
    : fallback;
}

/** The device that a configuration asks for. A figure out of range is brought into it. */
export function deviceOf(configuration: Configuration): Device {
  const preset = DEVICES.get(configuration.device ?? '') ?? STANDARD_DEVICES.phone;
  const [width, height, dpi] = (['width', 'height', 'dpi'] as const).map((name) =>
    Math.round(within(SCREEN_RANGES[name], configuration[name], preset[name])),
  );
  const locale =
    typeof configuration.locale === 'string' && configuration.locale
      ? configuration.locale
      : preset.locale;
  return {
    width: configuration.rotated ? height : width,
    height: configuration.rotated ? width : height,
    dpi,
    fontScale: within(SCREEN_RANGES.fontScale, configuration.fontScale, preset.fontScale),
    rtl: configuration.rtl === true || preset.rtl || RIGHT_TO_LEFT.test(locale),
    night: configuration.night === true,
    locale,
  };
}

/** A configuration under which Android would pick a layout's own folder: `layout-land` is previewed on its side. */
export function configurationForFolder(path: string): Configuration {
  const { qualifiers } = parseFolderName(fileNameOf(parentOf(path)));
  const traits = {
    night: qualifiers.choices.get('night') === 'night',
    rtl: qualifiers.choices.get('direction') === 'ldrtl',
    locale: localeTagOf(qualifiers),
  };
  const candidates = ['phone', 'tablet', 'small'].flatMap((device) =>
    [false, true].map((rotated) => ({ ...traits, device, rotated })),
  );
  return (
    (isLayoutPath(path)
      ? candidates.find((candidate) =>
          new QualifierMatcher(deviceOf(candidate)).matches(qualifiers),
        )
      : undefined) ?? {}
  );
}
