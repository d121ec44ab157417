import { divide, float } from '../../core/arithmetic.js';
import { type Axis, type Box, leading, lengthOf, trailing } from '../../core/axis.js';
import type { View } from '../../core/view.js';
import { baselineMargin, lineDividers } from './cross-sizing.js';
import type { FlexLine } from './flex-line.js';
import type { FlexItem } from './flex-params.js';
import type { FlexStyle } from './flex-style.js';

/** One axis, walked from either end. */
class Course {
  private readonly sign: number;

  constructor(
    private readonly axis: Axis,
    private readonly reversed: boolean,
  ) {
    this.sign = reversed ? -1 : 1;
  }

  /** The side that is met first. */
  near(edges: Box): number {
    return this.reversed ? trailing(edges, this.axis) : leading(edges, this.axis);
  }

  far(edges: Box): number {
    return this.reversed ? leading(edges, this.axis) : trailing(edges, this.axis);
  }

  step(position: number, pixels: number): number {
    return (position + this.sign * pixels) | 0;
  }

  /** Along a line, positions are 32-bit floats. */
  advance(position: number, distance: number): number {
    return float(position + this.sign * float(distance));
  }

  /** The left and right, or top and bottom, of a length that begins at `position`. */
  extent(position: number, length: number): Extent {
    const start = Math.round(position) - (this.reversed ? length : 0);
    return [start, start + length];
  }
}

type Extent = readonly [number, number];

function boxOf(main: Axis, along: Extent, across: Extent): Box {
  const [[left, right], [top, bottom]] = main === 'horizontal' ? [along, across] : [across, along];
  return { left, top, right, bottom };
}

/** Where a line with items came to lie. */
export interface PlacedLine {
  readonly line: FlexLine;
  readonly box: Box;
  readonly itemDividers: readonly Box[];
  readonly lineDividers: readonly Box[];
}

/** How `justifyContent` spreads the free room, where it does not put all of it at one end. */
function justify(style: FlexStyle, free: number, count: number): { lead: number; between: number } {
  switch (style.justifyContent) {
    case 'flex_start':
    case 'flex_end':
      return { lead: 0, between: 0 };
    case 'center':
      return { lead: free / 2, between: 0 };
    case 'space_between':
      return { lead: 0, between: float(free / Math.max(1, count - 1)) };
    case 'space_around':
      return { lead: float(free / count) / 2, between: float(free / count) };
    case 'space_evenly':
      return { lead: float(free / (count + 1)), between: float(free / (count + 1)) };
  }
}

class Placer {
  private readonly along: Course;
  private readonly across: Course;

  constructor(
    private readonly container: View,
    private readonly style: FlexStyle,
  ) {
    this.along = new Course(style.main, style.reversed.items);
    this.across = new Course(style.cross, style.reversed.lines);
  }

  placeLines(lines: readonly FlexLine[]): PlacedLine[] {
    const { across, style } = this;
    const room = this.container.contentBounds;
    const whole: Extent = [leading(room, style.main), trailing(room, style.main)];
    const strip = (position: number, size: number): Box =>
      boxOf(style.main, whole, across.extent(position, size));
    let end = across.near(room);
    return lineDividers(lines, style).flatMap(({ before, after }, index) => {
      const line = lines[index];
      const ahead = strip(end, before);
      const start = across.step(end, before);
      end = across.step(start, line.crossSize);
      if (line.items.length === 0) return [];
      const box = strip(start, line.crossSize);
      const itemDividers = this.placeItems(line, start);
      return [{ line, box, itemDividers, lineDividers: [ahead, strip(end, after)] }];
    });
  }

  /** Lays out a line's items, and gives the boxes of the dividers among them. */
  private placeItems(line: FlexLine, lineStart: number): Box[] {
    const { along, across, style } = this;
    const { bounds, padding } = this.container;
    const free = lengthOf(bounds, style.main) - line.mainSize;
    const { lead, between } = justify(style, float(free), line.items.length);
    // For `flex_end` the library counts from the wrong side's padding.
    const inset =
      style.justifyContent === 'flex_end' ? free + along.far(padding) : along.near(padding);
    let position = along.advance(float(along.step(along.near(bounds), inset)), lead);
    const dividers: Box[] = [];
    const addDivider = (from: number, size: number): void => {
      dividers.push(
        boxOf(style.main, along.extent(from, size), across.extent(lineStart, line.crossSize)),
      );
    };
    line.items.forEach((item, index) => {
      const { margins } = item.params;
      const size = item.measuredSize(style.main);
      const divider = index === 0 ? style.itemDividers.beginning : style.itemDividers.middle;
      addDivider(position, divider);
      position = along.advance(along.advance(position, along.near(margins)), divider);
      const side = across.step(lineStart, this.offsetInLine(item, line));
      const { left, top, right, bottom } = boxOf(
        style.main,
        along.extent(position, size),
        across.extent(side, item.measuredSize(style.cross)),
      );
      item.layout(left, top, right, bottom);
      if (index === line.items.length - 1)
        addDivider(along.advance(position, size + along.far(margins)), style.itemDividers.end);
      position = along.advance(
        position,
        float(float(float(size) + Math.max(0, between)) + along.far(margins)),
      );
    });
    return dividers;
  }

  private offsetInLine(item: FlexItem, line: FlexLine): number {
    const { across, style } = this;
    const { margins, alignSelf = style.alignItems } = item.params;
    const spare = line.crossSize - item.measuredSize(style.cross);
    if (alignSelf === 'flex_end') return spare - across.far(margins);
    if (alignSelf === 'baseline' && style.main === 'horizontal')
      return baselineMargin(item, line, style);
    if (alignSelf !== 'center') return across.near(margins);
    // The margins count as the item reads them, even where the lines run the other way.
    const own = new Course(style.cross, style.cross === 'horizontal' && item.rtl);
    return divide(spare + own.near(margins) - own.far(margins), 2);
  }
}

/** Lays out every item of a measured FlexboxLayout. */
export function placeLines(
  container: View,
  style: FlexStyle,
  lines: readonly FlexLine[],
): PlacedLine[] {
  return new Placer(container, style).placeLines(lines);
}
