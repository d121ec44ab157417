import { divide } from '../../core/arithmetic.js';
import { type Box, leading, lengthOf, trailing } from '../../core/axis.js';
import { alignmentOf, alignWithMargins } from '../../core/gravity.js';
import { MATCH_PARENT } from '../../core/measure-spec.js';
import { gravityOf, type Slot } from './line.js';
import type { MeasuredLine } from './measure-line.js';

/** Lays the children out one after the other, from the left or the top in either direction. */
export function placeLine(measured: MeasuredLine): void {
  const { view, axis, slots, dividerSize, endGap } = measured.line;
  const room = view.contentBounds;
  const isReversed = axis === 'horizontal' && view.rtl;
  let position = startOfLine(measured, room) + (isReversed ? endGap : 0);
  for (let step = 0; step < slots.length; step++) {
    const index = isReversed ? slots.length - 1 - step : step;
    const slot = slots[index];
    const { child } = slot;
    const { margins } = child.params;
    if (!isReversed) position += slot.gap;
    if (isReversed ? hasDividerOnLeft(measured, index) : slot.hasDividerBefore)
      position += dividerSize;
    position += leading(margins, axis);
    if (axis === 'horizontal')
      child.layoutAt(position + slot.shift, topInRow(measured, slot, room));
    else child.layoutAt(leftInColumn(measured, slot, room), position);
    position += child.measuredSize(axis) + trailing(margins, axis) + slot.slack;
    if (isReversed) position += slot.gap;
  }
}

function startOfLine({ line, length }: MeasuredLine, room: Box): number {
  const alignment = alignmentOf(line.gravity, line.axis, line.view.rtl);
  const free = lengthOf(room, line.axis) - length;
  const offset = alignment === 'trailing' ? free : alignment === 'center' ? divide(free, 2) : 0;
  return leading(room, line.axis) + offset;
}

/** In a right-to-left row. LinearLayoutCompat leaves the room on the wrong side of each child. */
function hasDividerOnLeft({ line }: MeasuredLine, index: number): boolean {
  if (line.isLegacy) return line.slots[index].hasDividerBefore;
  return index === line.slots.length - 1 ? line.hasEndDivider : line.hasMiddleDividers;
}

function leftInColumn({ line }: MeasuredLine, slot: Slot, room: Box): number {
  const { measuredWidth, params } = slot.child;
  const alignment = alignmentOf(gravityOf(slot, line), 'horizontal', line.view.rtl);
  return alignWithMargins(alignment, 'horizontal', room, measuredWidth, params.margins);
}

function topInRow({ line, baselines }: MeasuredLine, slot: Slot, room: Box): number {
  const { measuredHeight, baseline, params } = slot.child;
  const alignment = alignmentOf(gravityOf(slot, line), 'vertical', false);
  // A gravity that names no vertical edge makes Android forget the top margin.
  if (alignment === 'none' || alignment === 'fill') return room.top;
  if (line.alignsBaselines && baseline !== -1 && params.height !== MATCH_PARENT) {
    if (alignment === 'leading') slot.baselineShift = baselines.ascent - baseline;
    if (alignment === 'trailing')
      slot.baselineShift = measuredHeight - baseline - baselines.descent;
  }
  const top = alignWithMargins(alignment, 'vertical', room, measuredHeight, params.margins);
  return top + slot.baselineShift;
}
