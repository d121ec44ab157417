import { detached } from '../../xml/detached.js';

/** Stands for the objects of one entry, in the characters that the cache's budget counts. */
const ENTRY_COST = 16;

/** Remembers results by text across layouts. When the budget is spent, what was not used lately goes. */
export class BoundedCache<T> {
  private recent = new Map<string, T>();
  private older = new Map<string, T>();
  private spent = 0;

  /** `budget` is in characters of keys. */
  constructor(private readonly budget: number) {}

  get(key: string, compute: () => T): T {
    const known = this.recent.get(key);
    if (known !== undefined) return known;
    const value = this.older.get(key) ?? compute();
    if (this.spent > this.budget) {
      this.older = this.recent;
      this.recent = new Map();
      this.spent = 0;
    }
    this.spent += key.length + ENTRY_COST;
    this.recent.set(detached(key), value);
    return value;
  }
}
