import { float } from '../../../core/arithmetic.js';
import type { Expression, Unknown } from './expression.js';

/** No amount of a weaker wish outweighs the least amount of a stronger one. */
export const Strength = {
  FAINT: 0,
  WEAK: 1,
  /** A wrapping parent's wish to be small. */
  SHRINK: 2,
  MEDIUM: 3,
  STRONG: 4,
  STRONGER: 5,
  STRONGEST: 6,
  REQUIRED: 7,
} as const;
export type Strength = (typeof Strength)[keyof typeof Strength];

/** What one more pixel of an unknown costs at each strength below `REQUIRED`. */
type Price = number[];

const FREE: Readonly<Price> = Array.from({ length: Strength.REQUIRED }, () => 0);
const NEGLIGIBLE = 1e-4;

function isCheaper(price: Readonly<Price>, other: Readonly<Price>): boolean {
  let strength = price.length - 1;
  while (strength > 0 && price[strength] === other[strength]) strength--;
  return price[strength] < other[strength];
}

/** How far the wishes are from being met, in terms of the unknowns that are now zero. */
export class Cost {
  private readonly prices = new Map<Unknown, Price>();

  charge(miss: Unknown, strength: Strength): void {
    this.prices.set(miss, FREE.with(strength, 1));
  }

  /** Passes the price of an unknown on to those that now define it. */
  replace(unknown: Unknown, { unknowns, factors }: Expression): void {
    const replaced = this.prices.get(unknown);
    if (!replaced) return;
    this.prices.delete(unknown);
    unknowns.forEach((heir, index) => {
      const price = this.prices.get(heir) ?? FREE.slice();
      let isFree = true;
      for (let strength = 0; strength < price.length; strength++) {
        const sum = float(price[strength] + float(replaced[strength] * factors[index]));
        price[strength] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum;
        isFree &&= price[strength] === 0;
      }
      if (isFree) this.prices.delete(heir);
      else this.prices.set(heir, price);
    });
  }

  /** The unknown whose growth lowers the cost fastest, if any does. */
  steepest(excluded: ReadonlySet<Unknown>): Unknown | undefined {
    let best: Unknown | undefined;
    let bestPrice = FREE;
    for (const [unknown, price] of this.prices) {
      if (!isCheaper(price, bestPrice) || excluded.has(unknown)) continue;
      best = unknown;
      bestPrice = price;
    }
    return best;
  }
}
