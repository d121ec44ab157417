import type { MeasureSpec } from './measure-spec.js';

export interface Measurement {
  readonly widthSpec: MeasureSpec;
  readonly heightSpec: MeasureSpec;
  /** With their state. */
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
}

/** Past this many, looking through a list costs more than hashing. */
const MAX_LISTED = 8;
/** A slot is a mark that it is taken, then a measurement's five numbers. */
const SLOT = 6;

/** A hash table of plain integers. As objects, the millions that a layout may take would swamp the collector. */
class MeasurementTable {
  private slots = new Int32Array(4 * MAX_LISTED * SLOT);
  private count = 0;

  find(widthSpec: MeasureSpec, heightSpec: MeasureSpec): Measurement | undefined {
    const { slots } = this;
    const at = this.slotFor(widthSpec, heightSpec);
    if (!slots[at]) return undefined;
    return {
      widthSpec,
      heightSpec,
      width: slots[at + 3],
      height: slots[at + 4],
      baseline: slots[at + 5],
    };
  }

  store({ widthSpec, heightSpec, width, height, baseline }: Measurement): void {
    if (this.count * SLOT > this.slots.length * 0.75) this.grow();
    const { slots } = this;
    const at = this.slotFor(widthSpec, heightSpec);
    if (!slots[at]) this.count++;
    slots[at] = 1;
    slots[at + 1] = widthSpec;
    slots[at + 2] = heightSpec;
    slots[at + 3] = width;
    slots[at + 4] = height;
    slots[at + 5] = baseline;
  }

  /** The slot that holds these specs, or else the free one that would. */
  private slotFor(widthSpec: MeasureSpec, heightSpec: MeasureSpec): number {
    const { slots } = this;
    const hash = Math.imul(Math.imul(widthSpec, 0x85ebca6b) ^ heightSpec, 0x9e3779b1) >>> 0;
    let at = Math.floor((hash / 2 ** 32) * (slots.length / SLOT)) * SLOT;
    while (slots[at] && (slots[at + 1] !== widthSpec || slots[at + 2] !== heightSpec))
      at = at + SLOT < slots.length ? at + SLOT : 0;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (!old[from]) continue;
      const to = this.slotFor(old[from + 1], old[from + 2]);
      for (let field = 0; field < SLOT; field++) slots[to + field] = old[from + field];
    }
  }
}

/** One view's answers by spec. Without them, nested weights double the work at each level. */
export class MeasureCache {
  private listed: Measurement[] = [];
  private table?: MeasurementTable = undefined;

  find(widthSpec: MeasureSpec, heightSpec: MeasureSpec): Measurement | undefined {
    if (this.table) return this.table.find(widthSpec, heightSpec);
    const { listed } = this;
    for (let index = listed.length - 1; index >= 0; index--) {
      if (listed[index].widthSpec === widthSpec && listed[index].heightSpec === heightSpec)
        return listed[index];
    }
    return undefined;
  }

  store(measurement: Measurement): void {
    if (this.table) this.table.store(measurement);
    else if (this.listed.push(measurement) > MAX_LISTED) {
      this.table = new MeasurementTable();
      for (const listed of this.listed) this.table.store(listed);
    }
  }

  clear(): void {
    this.listed = [];
    this.table = undefined;
  }
}
