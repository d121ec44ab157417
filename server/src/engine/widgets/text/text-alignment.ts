import { Gravity } from '../../core/gravity.js';
import type { View } from '../../core/view.js';
import type { TextDirection } from '../../text/direction.js';

/** `start` and `end` go by each paragraph's own direction. */
export type LineAlignment = 'start' | 'end' | 'left' | 'right' | 'center';

const INHERIT = 0;
const BY_GRAVITY = 1;

function inherited(view: View, key: string, fallback: number): number {
  let value = view.attributes.integer(key, fallback);
  for (let outer = view.parent; value === INHERIT && outer; outer = outer.parent)
    value = outer.attributes.integer(key, fallback);
  return value;
}

export function textDirectionOf(view: View): TextDirection {
  const byView = view.rtl ? 'firstStrongRtl' : 'firstStrongLtr';
  const byLocale = view.context.device.rtl ? 'rtl' : 'ltr';
  // The members of `android:textDirection`.
  const directions = [
    byView,
    byView,
    'anyRtl',
    'ltr',
    'rtl',
    byLocale,
    'firstStrongLtr',
    'firstStrongRtl',
  ] as const;
  return directions.at(inherited(view, 'android:textDirection', INHERIT)) ?? byView;
}

const ALIGNMENT_BY_GRAVITY = new Map<number, LineAlignment>([
  [Gravity.END, 'end'],
  [Gravity.LEFT, 'left'],
  [Gravity.RIGHT, 'right'],
  [Gravity.CENTER_HORIZONTAL, 'center'],
]);

export function lineAlignmentOf(view: View, gravity: number): LineAlignment {
  const byGravity = ALIGNMENT_BY_GRAVITY.get(gravity & Gravity.RELATIVE_HORIZONTAL_MASK) ?? 'start';
  const [viewStart, viewEnd] = view.rtl
    ? (['right', 'left'] as const)
    : (['left', 'right'] as const);
  // The members of `android:textAlignment`.
  const alignments = [byGravity, byGravity, 'start', 'end', 'center', viewStart, viewEnd] as const;
  return alignments.at(inherited(view, 'android:textAlignment', BY_GRAVITY)) ?? byGravity;
}
