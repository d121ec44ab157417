import { float } from '../../core/arithmetic.js';
import { type Axis, bothSides } from '../../core/axis.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  specMode,
  specSize,
  UNSPECIFIED,
} from '../../core/measure-spec.js';
import {
  depthOfBaseline,
  FlexLine,
  type FlexRoom,
  largestOuterSize,
  measureItem,
  outerSize,
} from './flex-line.js';
import type { FlexItem } from './flex-params.js';

function withinLimits(item: FlexItem, axis: Axis): number {
  const { minimum, maximum } = item.params;
  const size = item.measuredSize(axis);
  return size < minimum[axis] ? minimum[axis] : Math.min(size, maximum[axis]);
}

function measureBasis(item: FlexItem, room: FlexRoom, crossUsed: number): void {
  const { style, padding, mainSpec, crossSpec } = room;
  const { params } = item;
  const taken = (axis: Axis): number => bothSides(padding, axis) + bothSides(params.margins, axis);
  const size =
    params.basis !== undefined && specMode(mainSpec) === EXACTLY
      ? Math.round(float(specSize(mainSpec) * params.basis))
      : params.size(style.main);
  measureItem(
    item,
    style.main,
    childSpec(mainSpec, taken(style.main), size),
    childSpec(crossSpec, taken(style.cross) + crossUsed, params.size(style.cross)),
  );
  const [width, height] = [withinLimits(item, 'horizontal'), withinLimits(item, 'vertical')];
  if (width !== item.measuredWidth || height !== item.measuredHeight)
    item.measure(exactly(width), exactly(height));
}

/** Takes items one by one, and starts a new line when one does not fit. */
class LineBreaker {
  readonly lines: FlexLine[] = [];
  /** The too-small flags of the items' widths. */
  state = 0;
  private line: FlexLine;
  private crossUsed = 0;
  /** How many items joined the line without starting it, and how many gone ones came since. */
  private joined = 0;
  private goneRun = Infinity;

  constructor(private readonly room: FlexRoom) {
    this.line = this.emptyLine();
  }

  add(item: FlexItem): void {
    if (item.isGone) {
      this.line.endsInGone = true;
      this.goneRun++;
      return;
    }
    // This comes before the wrap, so an item that starts a line is stretched to the line before.
    if (item.params.alignSelf === 'stretch') this.line.stretched.push(item);
    measureBasis(item, this.room, this.crossUsed);
    this.state |= item.measuredState('horizontal');
    if (this.mustWrap(item)) {
      this.closeLine();
      if (item.params.size(this.room.style.cross) === MATCH_PARENT)
        measureBasis(item, this.room, this.crossUsed);
    } else this.joined++;
    this.append(item);
  }

  closeLine(): void {
    const { line } = this;
    const { style } = this.room;
    if (line.items.length > 0) {
      line.overhead += style.itemDividers.end;
      line.mainSize += style.itemDividers.end;
      line.crossSize = Math.max(0, largestOuterSize(line.items, style.cross));
      line.crossBefore = this.crossUsed;
      this.crossUsed += line.crossSize;
      this.lines.push(line);
    }
    this.line = this.emptyLine();
    this.joined = 0;
  }

  private emptyLine(): FlexLine {
    const line = new FlexLine();
    line.mainSize = line.overhead = bothSides(this.room.padding, this.room.style.main);
    return line;
  }

  /** The library looks back only as many children as have joined, and may so miss a neighbour. */
  private dividerAhead(): number {
    const { beginning, middle } = this.room.style.itemDividers;
    return this.goneRun >= this.joined ? beginning : middle;
  }

  private mustWrap(item: FlexItem): boolean {
    const { style, mainSpec } = this.room;
    if (!style.wraps) return false;
    if (item.params.wrapsBefore) return true;
    if (specMode(mainSpec) === UNSPECIFIED || this.lines.length + 1 >= style.maxLines) return false;
    const dividers = Math.max(0, this.dividerAhead() + style.itemDividers.end);
    return this.line.mainSize + outerSize(item, style.main) + dividers > specSize(mainSpec);
  }

  private append(item: FlexItem): void {
    const { line } = this;
    const { style } = this.room;
    const divider = this.dividerAhead();
    line.items.push(item);
    line.bases.push(item.measuredSize(style.main));
    line.overhead += divider;
    line.mainSize += divider + outerSize(item, style.main);
    const margin = style.reversed.lines ? item.params.margins.bottom : item.params.margins.top;
    line.baselineDepth = Math.max(line.baselineDepth, depthOfBaseline(item, style) + margin);
    line.endsInGone = false;
    this.goneRun = 0;
  }
}

/** Measures each item at its basis, and cuts the series into lines. */
export function breakLines(
  items: readonly FlexItem[],
  room: FlexRoom,
): { lines: FlexLine[]; state: number } {
  const breaker = new LineBreaker(room);
  for (const item of items) breaker.add(item);
  breaker.closeLine();
  return breaker;
}
