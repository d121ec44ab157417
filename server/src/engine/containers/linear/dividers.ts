import { type Box, leading, trailing } from '../../core/axis.js';
import type { View } from '../../core/view.js';
import type { Line } from './line.js';

/** The flags of `showDividers`. */
export const ShowDividers = { BEGINNING: 1, MIDDLE: 2, END: 4 } as const;

/** Where a line that has been laid out draws its dividers. `inset` is its `dividerPadding`. */
export function dividerBoxes(line: Line, inset: number): Box[] {
  const { view, axis, slots, dividerSize } = line;
  const isReversed = axis === 'horizontal' && view.rtl;
  const beside = ({ frame, params }: View, isAfter: boolean): number =>
    isAfter === isReversed
      ? leading(frame, axis) - leading(params.margins, axis) - dividerSize
      : trailing(frame, axis) + trailing(params.margins, axis);
  const starts = slots
    .filter((slot) => slot.hasDividerBefore)
    .map(({ child }) => beside(child, false));
  const room = view.contentBounds;
  if (line.hasEndDivider) {
    const last = slots.at(-1);
    const end = isReversed ? room.left : trailing(room, axis) - dividerSize;
    starts.push(last ? beside(last.child, true) : end);
  }
  return starts.map((start) =>
    axis === 'horizontal'
      ? {
          left: start,
          top: room.top + inset,
          right: start + dividerSize,
          bottom: room.bottom - inset,
        }
      : {
          left: room.left + inset,
          top: start,
          right: room.right - inset,
          bottom: start + dividerSize,
        },
  );
}
