import { float, toInt } from '../../core/arithmetic.js';

export interface Weighted {
  readonly weight: number;
  /** The pixels that the weight adds to the child's own size. */
  share: number;
}

export function totalWeight(takers: readonly Weighted[]): number {
  return takers.reduce((sum, { weight }) => float(sum + weight), 0);
}

/** Each takes its part of what the earlier ones left, so no pixel is lost to rounding. */
export function shareOut(takers: readonly Weighted[], excess: number): void {
  let pixelsLeft = excess;
  let weightLeft = totalWeight(takers);
  for (const taker of takers) {
    taker.share = toInt(Math.round(float(float(taker.weight * float(pixelsLeft)) / weightLeft)));
    pixelsLeft = (pixelsLeft - taker.share) | 0;
    weightLeft = float(weightLeft - taker.weight);
  }
}

/**
 * Bisects for the largest excess below `bound` that still fits. `isLastTried` tells whether the
 * caller's state is already that of the answer, or of a failure when nothing fits.
 */
export function largestExcess(
  bound: number,
  fits: (excess: number) => boolean,
): { excess: number; isLastTried: boolean } {
  let [low, high] = [0, bound];
  let lastFitted = false;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    lastFitted = fits(middle);
    if (lastFitted) low = middle + 1;
    else high = middle;
  }
  return { excess: low - 1, isLastTried: lastFitted || low === 0 };
}
