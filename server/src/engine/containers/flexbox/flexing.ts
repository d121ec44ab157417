import { float } from '../../core/arithmetic.js';
import { bothSides } from '../../core/axis.js';
import {
  childSpec,
  exactly,
  makeSpec,
  type MeasureSpec,
  specMode,
  specSize,
} from '../../core/measure-spec.js';
import {
  type FlexLine,
  type FlexRoom,
  largestOuterSize,
  measureItem,
  outerSize,
  Rounding,
} from './flex-line.js';
import type { FlexItem } from './flex-params.js';

type Flex = 'grow' | 'shrink';

export function totalFlex({ items }: FlexLine, flex: Flex): number {
  return items.reduce((sum, { params }) => float(sum + params[flex]), 0);
}

function crossSpecFor({ params }: FlexItem, line: FlexLine, room: FlexRoom): MeasureSpec {
  const { cross } = room.style;
  const taken = bothSides(room.padding, cross) + bothSides(params.margins, cross);
  const spec = childSpec(room.crossSpec, taken + line.crossBefore, params.size(cross));
  const size = specSize(spec);
  const limited =
    size > params.maximum[cross] ? params.maximum[cross] : Math.max(size, params.minimum[cross]);
  return makeSpec(limited, specMode(spec));
}

/** Resizes each item by `unit` for each of its flex, and gives those that met their limit. */
function resizeItems(
  items: readonly FlexItem[],
  line: FlexLine,
  room: FlexRoom,
  { flex, unit }: { flex: Flex; unit: number },
): Set<FlexItem> {
  const { main } = room.style;
  const last = line.endsInGone ? undefined : line.items.at(-1);
  const rounding = new Rounding();
  const stopped = new Set<FlexItem>();
  for (const item of items) {
    const { params } = item;
    const flexed = float(item.measuredSize(main) + float(unit * params[flex]));
    const wanted = item === last ? rounding.absorb(flexed) : flexed;
    const limit = flex === 'grow' ? params.maximum[main] : params.minimum[main];
    if (flex === 'grow' ? Math.round(wanted) > limit : Math.round(wanted) < limit)
      stopped.add(item);
    const size = stopped.has(item) ? limit : rounding.round(wanted);
    measureItem(item, main, exactly(size), crossSpecFor(item, line, room));
  }
  return stopped;
}

/** Grows or shrinks a line's items to `target`. What one cannot take goes round to the others. */
export function flexLine(line: FlexLine, target: number, room: FlexRoom): void {
  const { main, cross } = room.style;
  line.freeSpace = target - line.mainSize;
  const flex = line.freeSpace > 0 ? 'grow' : 'shrink';
  let total = totalFlex(line, flex);
  if (line.freeSpace === 0 || total <= 0) return;
  let flexible = line.items.filter(({ params }) => params[flex] > 0);
  line.crossSize = 0;
  while (total > 0 && (target - line.mainSize) * line.freeSpace >= 0) {
    const before = line.mainSize;
    const unit = float(float(target - before) / total);
    const stopped = resizeItems(flexible, line, room, { flex, unit });
    line.mainSize = line.items.reduce(
      (sum, item) => (sum + outerSize(item, main)) | 0,
      line.overhead,
    );
    line.crossSize = Math.max(line.crossSize, largestOuterSize(line.items, cross));
    if (stopped.size === 0 || line.mainSize === before) return;
    for (const { params } of stopped) total = float(total - params[flex]);
    flexible = flexible.filter((item) => !stopped.has(item));
  }
}
