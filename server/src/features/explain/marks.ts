import { lengthOf } from '../../engine/core/axis.js';
import type { View } from '../../engine/core/view.js';
import type { OverlayMark } from '../../protocol.js';
import { toEdges } from '../view-boxes.js';

/** How far from a line a label's centre sits, so that the label just touches it. */
export const LABEL_INSET_DP = 7;

/** A view too short to hold a label below its content has it astride its edge. */
const ROOMY_DP = 48;

/** Room that stretches. Its share is written at the bottom edge, clear of the view's own text. */
export function shareMarks({ frame, context }: View, text?: string): OverlayMark[] {
  const area: OverlayMark = { kind: 'area', box: toEdges(frame), flexible: true };
  if (text === undefined) return [area];
  const inset = lengthOf(frame, 'vertical') < context.dp(ROOMY_DP) ? 0 : context.dp(LABEL_INSET_DP);
  return [
    area,
    { kind: 'label', at: [(frame.left + frame.right) / 2, frame.bottom - inset], text },
  ];
}

/** A dashed line along the baseline that some siblings share, from the first of them to the last. */
export function baselineMark(views: readonly View[]): OverlayMark {
  const y = views[0].top + views[0].baseline;
  const left = views.reduce((least, view) => Math.min(least, view.left), Infinity);
  const right = views.reduce((most, view) => Math.max(most, view.left + view.width), -Infinity);
  return { kind: 'line', from: [left, y], to: [right, y], dashed: true };
}
