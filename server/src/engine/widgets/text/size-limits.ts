import type { Attributes } from '../../core/attributes.js';

/** A bound on a text view's size: pixels, or else lines for a height and ems for a width. */
export interface Limit {
  readonly amount: number;
  readonly inPixels: boolean;
}

/** A text view's own bounds. The view's `minWidth` and `minHeight` hold as well. */
export interface SizeLimits {
  minWidth: Limit;
  maxWidth: Limit;
  minHeight: Limit;
  maxHeight: Limit;
}

export function pixelLimit(amount: number): Limit {
  return { amount, inPixels: true };
}

export function lineLimit(amount: number): Limit {
  return { amount, inPixels: false };
}

/** In the order in which Android applies them: of two that set one bound, the later wins. */
const ATTRIBUTES: readonly (readonly [string, boolean, ...(keyof SizeLimits)[]])[] = [
  ['android:maxWidth', true, 'maxWidth'],
  ['android:maxHeight', true, 'maxHeight'],
  ['android:minWidth', true, 'minWidth'],
  ['android:minHeight', true, 'minHeight'],
  ['android:maxLines', false, 'maxHeight'],
  ['android:lines', false, 'minHeight', 'maxHeight'],
  ['android:height', true, 'minHeight', 'maxHeight'],
  ['android:minLines', false, 'minHeight'],
  ['android:maxEms', false, 'maxWidth'],
  ['android:ems', false, 'minWidth', 'maxWidth'],
  ['android:width', true, 'minWidth', 'maxWidth'],
  ['android:minEms', false, 'minWidth'],
];

const NO_LIMITS: SizeLimits = {
  minWidth: pixelLimit(0),
  maxWidth: pixelLimit(Infinity),
  minHeight: lineLimit(0),
  maxHeight: lineLimit(Infinity),
};

export function readSizeLimits(attributes: Attributes): SizeLimits {
  const limits = { ...NO_LIMITS };
  for (const entry of ATTRIBUTES) {
    if (!attributes.has(entry[0])) continue;
    const [key, inPixels, ...bounds] = entry;
    const amount = inPixels
      ? attributes.pixelSize(key, undefined)
      : attributes.integer(key, undefined);
    if (amount !== undefined) for (const bound of bounds) limits[bound] = { amount, inPixels };
  }
  return limits;
}
