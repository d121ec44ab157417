import { type Box, boxAt, insetBox, lengthOf } from '../../engine/core/axis.js';
import type { Canvas, Paint } from '../../engine/core/canvas.js';
import { scaleAlpha } from '../../resources/colors.js';
import type { Drawable, Fill, Tint } from '../../resources/drawables/drawable.js';
import { tintColor, tintFill } from '../tint.js';

/** An image or icon of the platform or a library, of which only the name and size are known. */
export interface Artwork {
  readonly name: string;
  readonly state: readonly string[];
  readonly drawable: Drawable;
  readonly bounds: Box;
  readonly tint?: Tint;
  readonly level: number;
  /** Pixels in a dp. */
  readonly density: number;
}

/** Draws our look-alike for the artwork whose name matches. */
export type Sketch = readonly [name: RegExp, draw: (pen: Pen) => void];

/** A slab's margins in dp: all round, or left, top, right and bottom. */
type Margins = number | readonly [number, number, number, number];

export const WHITE = 0xffffffff;
export const BLACK = 0xff000000;
export const HOLO_BLUE = 0xff33b5e5;
/** For masks, which a tint nearly always colours. */
export const INK = 0xff757575;

const DISABLED_ALPHA = 0.4;

/** A circle as path data. */
export function ring(x: number, y: number, radius: number): string {
  const half = `a${radius} ${radius} 0 0 1`;
  return `M${x - radius} ${y}${half} ${2 * radius} 0${half} ${-2 * radius} 0z`;
}

/** From one colour at the top to another at the bottom. */
export function shaded(top: number, bottom: number): Fill {
  const stops = [
    { offset: 0, color: top },
    { offset: 1, color: bottom },
  ];
  return { type: 'linear', stops, from: [0.5, 0], to: [0.5, 1], center: [0.5, 0.5], radius: 0 };
}

/** Draws simple shapes in an artwork's bounds and tint. */
export class Pen {
  constructor(
    private readonly canvas: Canvas,
    readonly artwork: Artwork,
  ) {}

  /** Whether the name has a word: `on`, `holo`, `dark`. */
  is(word: string): boolean {
    return `_${this.artwork.name}_`.includes(`_${word}_`);
  }

  /** Fades a colour where the image is the one for a disabled view. */
  dimmed(color: number): number {
    return this.is('disabled') || this.is('disable') ? scaleAlpha(color, DISABLED_ALPHA) : color;
  }

  /** A rectangle that stretches with the bounds, as a nine-patch does. Lengths are in dp. */
  slab(margins: Margins, fill: Fill | undefined, radius = 0, edge?: number, edgeWidth = 1): void {
    const { bounds, density } = this.artwork;
    const sides = typeof margins === 'number' ? [margins, margins, margins, margins] : margins;
    const [left, top, right, bottom] = sides.map((side) => side * density);
    const paint = this.paint(fill, edge, edgeWidth * density);
    this.canvas.rect(insetBox(bounds, { left, top, right, bottom }), paint, radius * density);
  }

  /** A horizontal line of a thickness in dp, `rise` dp above the bottom or else in the middle. */
  rule(thickness: number, color: number, rise?: number, margin = 0): void {
    const { bounds, density } = this.artwork;
    const height = lengthOf(bounds, 'vertical') / density;
    const above = rise === undefined ? (height - thickness) / 2 : height - rise - thickness;
    this.slab([margin, above, margin, height - above - thickness], color);
  }

  /** Runs `draw` with the bounds as a grid of `width` by `height` units. */
  onGrid(width: number, height: number, draw: () => void, box = this.artwork.bounds): void {
    const [across, down] = [
      lengthOf(box, 'horizontal') / width,
      lengthOf(box, 'vertical') / height,
    ];
    this.canvas.group({ matrix: [across, 0, 0, down, box.left, box.top] }, draw);
  }

  /** A square of `size` dp, at shares of the bounds' spare width and height and within a margin. */
  spot(size: number, across: number, down: number, margin = 0): Box {
    const { bounds, density } = this.artwork;
    const place = (from: number, to: number, share: number): number =>
      from + margin * density + (to - from - (size + 2 * margin) * density) * share;
    const [left, top] = [
      place(bounds.left, bounds.right, across),
      place(bounds.top, bounds.bottom, down),
    ];
    return boxAt(left, top, size * density, size * density);
  }

  fill(data: string, color: number): void {
    this.canvas.path(data, this.paint(color));
  }

  line(data: string, color: number, width = 2): void {
    this.canvas.path(data, this.paint(undefined, color, width));
  }

  private paint(fill: Fill | undefined, edge?: number, width = 1): Paint {
    const { tint } = this.artwork;
    return {
      fill: fill === undefined ? undefined : tintFill(fill, tint),
      stroke: edge === undefined ? undefined : { color: tintColor(edge, tint), width },
    };
  }
}
