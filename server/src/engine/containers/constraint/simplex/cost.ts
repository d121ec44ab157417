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

interface Entry {
  readonly unknown: Unknown;
  readonly price: Price;
  /** Of two equal prices, the older is taken. */
  readonly age: number;
}

const FREE: Readonly<Price> = Array.from({ length: Strength.REQUIRED }, () => 0);
const NEGLIGIBLE = 1e-4;

function compare(price: Readonly<Price>, other: Readonly<Price>): number {
  let strength = price.length - 1;
  while (strength > 0 && price[strength] === other[strength]) strength--;
  return price[strength] - other[strength];
}

/** How far the wishes are from being met, in terms of the unknowns that are now zero. */
export class Cost {
  private readonly entries = new Map<Unknown, Entry>();
  /** The entries whose growth would lower the cost. */
  private readonly savings = new Set<Entry>();
  private entered = 0;

  charge(miss: Unknown, strength: Strength): void {
    this.entryOf(miss).price[strength] = 1;
  }

  /** Passes the price of an unknown on to those that now define it. */
  replace(unknown: Unknown, { unknowns, factors }: Expression): void {
    const replaced = this.entries.get(unknown);
    if (!replaced) return;
    this.entries.delete(unknown);
    this.savings.delete(replaced);
    unknowns.forEach((heir, index) => {
      const entry = this.entryOf(heir);
      const { price } = entry;
      for (let strength = 0; strength < price.length; strength++) {
        const sum = float(price[strength] + float(replaced.price[strength] * factors[index]));
        price[strength] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum;
      }
      const sign = compare(price, FREE);
      if (sign < 0) this.savings.add(entry);
      else this.savings.delete(entry);
      if (sign === 0) this.entries.delete(heir);
    });
  }

  /** The unknown whose growth lowers the cost fastest, if any does. */
  steepest(excluded: ReadonlySet<Unknown>): Unknown | undefined {
    let best: Entry | undefined;
    for (const entry of this.savings) {
      const isBetter = !best || (compare(entry.price, best.price) || entry.age - best.age) < 0;
      if (isBetter && !excluded.has(entry.unknown)) best = entry;
    }
    return best?.unknown;
  }

  private entryOf(unknown: Unknown): Entry {
    let entry = this.entries.get(unknown);
    if (!entry) {
      entry = { unknown, price: FREE.slice(), age: this.entered++ };
      this.entries.set(unknown, entry);
    }
    return entry;
  }
}
