import type { MeasureSpec } from './measure-spec.js';

export interface Measurement {
  readonly widthSpec: MeasureSpec;
  readonly heightSpec: MeasureSpec;
  /** With their state. */
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
}

/** Past this many, looking through a list costs more than making keys for a map. */
const MAX_LISTED = 12;

/** One view's answers by spec. Without them, nested weights double the work at each level. */
export class MeasureCache {
  private listed: Measurement[] = [];
  private overflow?: Map<string, Measurement> = undefined;

  find(widthSpec: MeasureSpec, heightSpec: MeasureSpec): Measurement | undefined {
    const { listed } = this;
    for (let index = listed.length - 1; index >= 0; index--) {
      if (listed[index].widthSpec === widthSpec && listed[index].heightSpec === heightSpec)
        return listed[index];
    }
    return this.overflow?.get(`${widthSpec} ${heightSpec}`);
  }

  store(measurement: Measurement): void {
    if (this.listed.push(measurement) <= MAX_LISTED) return;
    this.overflow ??= new Map();
    for (const old of this.listed) this.overflow.set(`${old.widthSpec} ${old.heightSpec}`, old);
    this.listed = [];
  }

  clear(): void {
    this.listed = [];
    this.overflow = undefined;
  }
}
