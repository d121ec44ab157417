import { divide, float } from '../../core/arithmetic.js';
import { bothSides } from '../../core/axis.js';
import { EXACTLY, exactly, specMode, specSize } from '../../core/measure-spec.js';
import { depthOfBaseline, FlexLine, type FlexRoom, measureItem, Rounding } from './flex-line.js';
import type { FlexItem } from './flex-params.js';
import type { FlexStyle } from './flex-style.js';

/** The margin on the side where the line starts, widened to put the item on the line's baseline. */
export function baselineMargin(item: FlexItem, line: FlexLine, style: FlexStyle): number {
  const { top, bottom } = item.params.margins;
  const margin = style.reversed.lines ? bottom : top;
  return Math.max(margin, line.baselineDepth - depthOfBaseline(item, style));
}

/** Makes a row tall enough for its items once their baselines line up. */
export function fitBaselines(line: FlexLine, style: FlexStyle): void {
  line.crossSize = line.items.reduce((tallest, item) => {
    const { top, bottom } = item.params.margins;
    const rest = item.measuredHeight + (style.reversed.lines ? top : bottom);
    return Math.max(tallest, baselineMargin(item, line, style) + rest);
  }, -Infinity);
}

/** The room that dividers take before and after each line. The library gives gaps theirs too. */
export function lineDividers(
  lines: readonly FlexLine[],
  { lineDividers: { beginning, middle, end } }: FlexStyle,
): { before: number; after: number }[] {
  const first = lines.findIndex(({ items }) => items.length > 0);
  const last = lines.findLastIndex(({ items }) => items.length > 0);
  return lines.map((_, index) => ({
    before: index <= first ? beginning : middle,
    after: index >= last ? end : 0,
  }));
}

/** Padding and dividers included. */
export function totalCrossSize(lines: readonly FlexLine[], { style, padding }: FlexRoom): number {
  return lineDividers(lines, style).reduce(
    (sum, { before, after }, index) => sum + before + lines[index].crossSize + after,
    bothSides(padding, style.cross),
  );
}

function gap(size: number): FlexLine {
  const line = new FlexLine();
  line.crossSize = size;
  return line;
}

function spaceBetween(lines: readonly FlexLine[], free: number): FlexLine[] {
  const each = float(free / (lines.length - 1));
  const rounding = new Rounding();
  return lines.flatMap((line, index) => {
    if (index === 0) return [line];
    const rounded = Math.round(index === lines.length - 1 ? rounding.absorb(each) : each);
    return [gap(rounding.round(each, rounded)), line];
  });
}

function stretchLines(lines: readonly FlexLine[], free: number): void {
  const each = float(free / lines.length);
  const rounding = new Rounding();
  for (const line of lines) {
    const size = float(line.crossSize + each);
    line.crossSize = rounding.round(line === lines.at(-1) ? rounding.absorb(size) : size);
  }
}

/** Applies `alignContent`: the lines with gaps among them. Only an exact size has room to give. */
export function spreadLines(lines: readonly FlexLine[], room: FlexRoom): readonly FlexLine[] {
  const { style, crossSpec, padding } = room;
  if (specMode(crossSpec) !== EXACTLY || lines.length === 0) return lines;
  if (lines.length === 1) {
    lines[0].crossSize = specSize(crossSpec) - bothSides(padding, style.cross);
    return lines;
  }
  const free = specSize(crossSpec) - totalCrossSize(lines, room);
  const { alignContent } = style;
  if (alignContent === 'flex_end') return [gap(free), ...lines];
  if (alignContent === 'center' || (alignContent === 'space_around' && free <= 0))
    return [gap(divide(free, 2)), ...lines, gap(divide(free, 2))];
  if (free <= 0) return lines;
  if (alignContent === 'space_between') return spaceBetween(lines, free);
  if (alignContent === 'space_around') {
    const half = gap(divide(free, 2 * lines.length));
    return lines.flatMap((line) => [half, line, half]);
  }
  if (alignContent === 'stretch') stretchLines(lines, free);
  return lines;
}

/** Unlike CSS, this overrules a fixed size too. */
export function stretchItems(line: FlexLine, { main, cross, alignItems }: FlexStyle): void {
  const items =
    alignItems === 'stretch'
      ? line.items.filter(({ params }) => (params.alignSelf ?? alignItems) === 'stretch')
      : line.stretched;
  for (const item of items) {
    const { margins, minimum, maximum } = item.params;
    const room = line.crossSize - bothSides(margins, cross);
    const size = Math.min(Math.max(room, minimum[cross]), maximum[cross]);
    measureItem(item, main, exactly(item.measuredSize(main)), exactly(size));
  }
}
