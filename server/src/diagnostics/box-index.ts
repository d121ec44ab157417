import { type Axis, type Box, intersection, lengthOf } from '../engine/core/axis.js';

/** A box that covers more tiles is kept apart, and compared with every other. */
const MAX_TILES = 64;

/** Tiles this many columns apart share a key, which costs only a few more comparisons. */
const KEY_STRIDE = 8191;

interface Entry<Item> {
  readonly box: Box;
  readonly item: Item;
}

function medianLength(boxes: readonly Box[], axis: Axis): number {
  const lengths = boxes.map((box) => lengthOf(box, axis)).filter((it) => it > 0);
  return lengths.sort((a, b) => a - b).at(lengths.length >> 1) ?? 1;
}

/** Finds what a box overlaps without comparing every pair of a thousand siblings. */
export class BoxIndex<Item> {
  private readonly all: Entry<Item>[] = [];
  private readonly huge: Entry<Item>[] = [];
  private readonly tiles = new Map<number, Entry<Item>[]>();
  private readonly tileWidth: number;
  private readonly tileHeight: number;

  /** Starts empty, with tiles the size of the `typical` boxes. */
  constructor(typical: readonly Box[]) {
    this.tileWidth = medianLength(typical, 'horizontal');
    this.tileHeight = medianLength(typical, 'vertical');
  }

  add(box: Box, item: Item): void {
    if (!intersection(box, box)) return;
    const entry = { box, item };
    this.all.push(entry);
    const tiles = this.tilesUnder(box);
    if (!tiles) this.huge.push(entry);
    for (const tile of tiles ?? []) {
      const entries = this.tiles.get(tile);
      if (entries) entries.push(entry);
      else this.tiles.set(tile, [entry]);
    }
  }

  /** An item that overlaps `box` and that `accepts` takes, with the part that they share. */
  find(
    box: Box,
    accepts: (item: Item, shared: Box) => boolean,
  ): { item: Item; shared: Box } | undefined {
    if (!intersection(box, box)) return undefined;
    const near = this.tilesUnder(box)?.map((tile) => this.tiles.get(tile) ?? []);
    for (const entries of near ? [...near, this.huge] : [this.all]) {
      for (const { box: other, item } of entries) {
        const shared = intersection(box, other);
        if (shared && accepts(item, shared)) return { item, shared };
      }
    }
    return undefined;
  }

  private tilesUnder({ left, top, right, bottom }: Box): number[] | undefined {
    const [x0, x1] = [Math.floor(left / this.tileWidth), Math.ceil(right / this.tileWidth)];
    const [y0, y1] = [Math.floor(top / this.tileHeight), Math.ceil(bottom / this.tileHeight)];
    if ((x1 - x0) * (y1 - y0) > MAX_TILES) return undefined;
    const tiles: number[] = [];
    for (let y = y0; y < y1; y++) for (let x = x0; x < x1; x++) tiles.push(y * KEY_STRIDE + x);
    return tiles;
  }
}
