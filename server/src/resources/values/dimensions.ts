import type { Device } from '../../platform/devices.js';
import type { Dimension } from './value.js';

const float = Math.fround;

/** Since Android 14, large text grows less than small text. Each row gives dp for these sp. */
const SP_STEPS = [8, 10, 12, 14, 18, 20, 24, 30, 100];
const DP_BY_FONT_SCALE: readonly (readonly [number, readonly number[]])[] = [
  [1, SP_STEPS],
  [1.05, [8.4, 10.5, 12.6, 14.8, 18.6, 20.6, 24.4, 30, 100]],
  [1.1, [8.8, 11, 13.2, 15.6, 19.2, 21.2, 24.8, 30, 100]],
  [1.15, [9.2, 11.5, 13.8, 16.4, 19.8, 21.8, 25.2, 30, 100]],
  [1.2, [9.6, 12, 14.4, 17.2, 20.4, 22.4, 25.6, 30, 100]],
  [1.3, [10.4, 13, 15.6, 18.8, 21.6, 23.6, 26.4, 30, 100]],
  [1.5, [12, 15, 18, 22, 24, 26, 28, 30, 100]],
  [1.8, [14.4, 18, 21.6, 24.4, 27.6, 30.8, 32.8, 34.8, 100]],
  [2, [16, 20, 24, 26, 30, 34, 36, 38, 100]],
];
const SMALLEST_CURVED_SCALE = 1.03;

function mix(from: number, to: number, share: number): number {
  return float(float(from) + float(float(float(to) - float(from)) * share));
}

function curveFor(fontScale: number): readonly number[] | undefined {
  const above = DP_BY_FONT_SCALE.findIndex(([scale]) => scale >= fontScale);
  if (fontScale < SMALLEST_CURVED_SCALE || above < 0) return undefined;
  const [upperScale, upper] = DP_BY_FONT_SCALE[above];
  if (upperScale === fontScale) return upper;
  const [lowerScale, lower] = DP_BY_FONT_SCALE[above - 1];
  const share = float((fontScale - lowerScale) / (upperScale - lowerScale));
  return lower.map((dp, step) => mix(dp, upper[step], share));
}

function interpolate(amount: number, from: readonly number[], to: readonly number[]): number {
  const size = Math.abs(amount);
  const above = from.findIndex((step) => float(step) >= size);
  if (above < 0) return amount;
  const [lowFrom, lowTo] = above === 0 ? [0, 0] : [float(from[above - 1]), to[above - 1]];
  const share = float(float(size - lowFrom) / float(float(from[above]) - lowFrom));
  return Math.sign(amount) * (share === 1 ? float(to[above]) : mix(lowTo, to[above], share));
}

export function densityOf(device: Device): number {
  return float(device.dpi * float(1 / 160));
}

/** Undoes the font scale: the sp that come to these pixels. */
export function pixelsToSp(pixels: number, device: Device): number {
  const curve = curveFor(device.fontScale);
  if (curve) return interpolate(float(pixels / densityOf(device)), curve, SP_STEPS);
  return float(pixels / float(densityOf(device) * float(device.fontScale)));
}

/** Android's `getDimension`: pixels as a 32-bit float. */
export function toPixels(
  { amount, unit }: Pick<Dimension, 'amount' | 'unit'>,
  device: Device,
): number {
  switch (unit) {
    case 'px':
      return amount;
    case 'dp':
      return float(amount * densityOf(device));
    case 'sp': {
      const curve = curveFor(device.fontScale);
      if (curve) return float(interpolate(amount, SP_STEPS, curve) * densityOf(device));
      return float(amount * float(densityOf(device) * float(device.fontScale)));
    }
    case 'pt':
      return float(float(amount * device.dpi) * float(1 / 72));
    case 'in':
      return float(amount * device.dpi);
    case 'mm':
      return float(float(amount * device.dpi) * float(1 / float(25.4)));
  }
}

/** Android's `getDimensionPixelSize`: rounded, and what is not zero stays at least one pixel. */
export function roundToPixelSize(pixels: number): number {
  return Math.trunc(float(pixels + (pixels >= 0 ? 0.5 : -0.5))) || Math.sign(pixels) || 0;
}
