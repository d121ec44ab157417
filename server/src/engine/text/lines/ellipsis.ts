import { measurePiece } from '../piece.js';
import { rulerFor } from './ruler.js';
import type { Line, TextLayout } from './text-layout.js';

export const ELLIPSIS = '\u2026';

/** The characters of a line that an ellipsis replaces. */
export interface Elision {
  readonly start: number;
  readonly end: number;
}

/** Nothing if the line fits in `room`, or is not one that Android shortens. */
export function findElision(layout: TextLayout, line: Line, room: number): Elision | undefined {
  const { measured, lines, options, isTruncated } = layout;
  const { ellipsize } = options;
  const isAllowed = ellipsize === 'end' || (ellipsize !== undefined && lines.length === 1);
  if (!isAllowed || line !== lines[lines.length - 1]) return undefined;
  const available = room - line.paragraph.margin;
  const overflows = layout.extentOf(line).advance > available;
  if (!overflows) return isTruncated ? { start: line.end, end: line.end } : undefined;

  const { positions } = rulerFor(measured, line.paragraph);
  const origin = line.paragraph.start;
  const between = (from: number, to: number): number =>
    positions[to - origin] - positions[from - origin];
  const rest = available - measurePiece(ELLIPSIS, measured.runAt(line.start).style).width;
  const tailRoom = ellipsize === 'start' ? rest : ellipsize === 'middle' ? rest / 2 : -1;
  let [start, end] = [line.start, line.end];
  while (end > start && between(end - 1, line.end) <= tailRoom) end--;
  while (end < line.end && between(end, end + 1) === 0) end++;
  const headRoom = ellipsize === 'start' ? -1 : rest - between(end, line.end);
  while (start < end && between(line.start, start + 1) <= headRoom) start++;
  return { start, end };
}
