import { type Axis, leading, trailing } from '../../../engine/core/axis.js';
import type { Alignment } from '../../../engine/core/gravity.js';
import type { View } from '../../../engine/core/view.js';
import { dp } from '../explainer.js';

const EDGE_NAMES = {
  horizontal: { leading: 'left', trailing: 'right' },
  vertical: { leading: 'top', trailing: 'bottom' },
} as const;

export function edgeName(axis: Axis, edge: 'leading' | 'trailing'): string {
  return EDGE_NAMES[axis][edge];
}

export function centered(axis: Axis): string {
  return `centred ${axis}ly`;
}

/** ` (8dp margin)`, or nothing. */
export function marginNote(child: View, axis: Axis, edge: 'leading' | 'trailing'): string {
  const margin = (edge === 'leading' ? leading : trailing)(child.params.margins, axis);
  return margin === 0 ? '' : ` (${dp(child, margin)} margin)`;
}

/** Where a gravity that does not stretch puts a child: `at the right (8dp margin)`. */
export function describeAlignment(child: View, axis: Axis, alignment: Alignment): string {
  if (alignment === 'center') return centered(axis);
  const edge = alignment === 'trailing' ? alignment : 'leading';
  return `at the ${edgeName(axis, edge)}${marginNote(child, axis, edge)}`;
}
