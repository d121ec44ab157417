import { type Box, intersection } from '../engine/core/axis.js';

const TILE_SIZE = 128;

/** A box that covers more tiles is kept apart, and compared with every other. */
const MAX_TILES = 512;

interface Entry<Item> {
  readonly box: Box;
  readonly item: Item;
}

function tilesUnder({ left, top, right, bottom }: Box): string[] | undefined {
  const [x0, y0, x1, y1] = [left, top, right, bottom].map((edge) => Math.floor(edge / TILE_SIZE));
  if ((x1 - x0 + 1) * (y1 - y0 + 1) > MAX_TILES) return undefined;
  const tiles: string[] = [];
  for (let y = y0; y <= y1; y++) for (let x = x0; x <= x1; x++) tiles.push(`${x} ${y}`);
  return tiles;
}

/** Finds what a box overlaps without comparing every pair of a thousand siblings. */
export class BoxIndex<Item> {
  private readonly all: Entry<Item>[] = [];
  private readonly huge: Entry<Item>[] = [];
  private readonly tiles = new Map<string, Entry<Item>[]>();

  add(box: Box, item: Item): void {
    const entry = { box, item };
    this.all.push(entry);
    const tiles = tilesUnder(box);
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
    const near = tilesUnder(box)?.map((tile) => this.tiles.get(tile) ?? []);
    for (const entries of near ? [...near, this.huge] : [this.all]) {
      for (const { box: other, item } of entries) {
        const shared = intersection(box, other);
        if (shared && accepts(item, shared)) return { item, shared };
      }
    }
    return undefined;
  }
}
