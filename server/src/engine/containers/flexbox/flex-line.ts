import { float } from '../../core/arithmetic.js';
import { type Axis, bothSides, type Box } from '../../core/axis.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import type { FlexItem } from './flex-params.js';
import type { FlexStyle } from './flex-style.js';

/** What one measure of a FlexboxLayout starts from. */
export interface FlexRoom {
  readonly style: FlexStyle;
  readonly padding: Box;
  readonly mainSpec: MeasureSpec;
  readonly crossSpec: MeasureSpec;
}

/** One row or column of items. One with no items is a gap that `alignContent` made. */
export class FlexLine {
  /** Those that are not gone. */
  readonly items: FlexItem[] = [];
  /** The main size of each item before it grew or shrank. */
  readonly bases: number[] = [];
  /** The items that `alignSelf` stretches to this line. */
  readonly stretched: FlexItem[] = [];
  /** The line's last child is gone, so no item takes up the rounding error. */
  endsInGone = false;
  /** The padding and the dividers. */
  overhead = 0;
  /** The overhead, and the items with their margins. */
  mainSize = 0;
  /** The room that was left before any item grew or shrank; negative if they did not fit. */
  freeSpace = 0;
  crossSize = 0;
  /** The cross size of the earlier lines, when this one was begun. */
  crossBefore = 0;
  /** How far the deepest baseline is from the side where the line starts. */
  baselineDepth = 0;
}

export function outerSize(item: FlexItem, axis: Axis): number {
  return item.measuredSize(axis) + bothSides(item.params.margins, axis);
}

export function largestOuterSize(items: readonly FlexItem[], axis: Axis): number {
  return items.reduce((largest, item) => Math.max(largest, outerSize(item, axis)), -Infinity);
}

export function measureItem(
  item: FlexItem,
  main: Axis,
  along: MeasureSpec,
  across: MeasureSpec,
): void {
  if (main === 'horizontal') item.measure(along, across);
  else item.measure(across, along);
}

/** How far a child's baseline is from its top, or from its bottom where lines stack upwards. */
export function depthOfBaseline(item: FlexItem, { reversed }: FlexStyle): number {
  return reversed.lines ? item.measuredHeight - item.baseline : item.baseline;
}

/** Rounds a series of sizes, giving a pixel back whenever the errors add up to more than one. */
export class Rounding {
  private error = 0;

  /** The last of a series takes up what error is left. */
  absorb(size: number): number {
    const total = float(size + this.error);
    this.error = 0;
    return total;
  }

  round(size: number, rounded = Math.round(size)): number {
    this.error = float(this.error + float(size - rounded));
    const correction = Math.abs(this.error) > 1 ? Math.sign(this.error) : 0;
    this.error = float(this.error - correction);
    return rounded + correction;
  }
}
