import type { Box } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import type { OverlayMark } from '../../../protocol.js';
import { toEdges } from '../../view-boxes.js';

/** Room that stretches, with its share written in the middle. */
export function shareMarks(box: Box, text: string): OverlayMark[] {
  return [
    { kind: 'area', box: toEdges(box), flexible: true },
    { kind: 'label', at: [(box.left + box.right) / 2, (box.top + box.bottom) / 2], text },
  ];
}

/** A dashed line along the baseline that some siblings share, from the first of them to the last. */
export function baselineMark(views: readonly View[]): OverlayMark {
  const y = views[0].top + views[0].baseline;
  const left = views.reduce((least, view) => Math.min(least, view.left), Infinity);
  const right = views.reduce((most, view) => Math.max(most, view.left + view.width), -Infinity);
  return { kind: 'line', from: [left, y], to: [right, y], dashed: true };
}
