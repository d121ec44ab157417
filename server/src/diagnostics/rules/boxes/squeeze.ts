import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import {
  AXES,
  type Axis,
  bothSides,
  leading,
  lengthOf,
  trailing,
} from '../../../engine/core/axis.js';
import { specMode, specSize, UNSPECIFIED } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { WEIGHT } from '../../attribute-names.js';
import { hasContent } from './ink.js';

/** What lets a size of zero grow, outside a LinearLayout. */
const STRETCHERS = {
  horizontal: /columnWeight|flexGrow|constraint(?:Left|Start)_to/,
  vertical: /rowWeight|flexGrow|constraintTop_to/,
};

export interface Squeeze {
  readonly view: View;
  readonly axis: Axis;
}

/** A zero that nothing was ever going to grow is another mistake, and no sibling's fault. */
function asksForRoom(view: View, axis: Axis): boolean {
  const { params, parent } = view;
  if (params.size(axis) !== 0) return true;
  if (parent instanceof LinearLayout)
    return parent.orientation === axis && params.attributes.float(WEIGHT, 0) > 0;
  return [...params.attributes.used].some((key) => STRETCHERS[axis].test(key));
}

/** The axis on which a view with content was left nothing inside its padding. */
export function squeezeOf(view: View): Squeeze | undefined {
  const { parent } = view;
  if (!parent || parent instanceof FrameLayout || parent.children.length < 2) return undefined;
  const axis = AXES.find((it) => {
    const size = lengthOf(view.bounds, it);
    const spec = view.spec(it);
    const padding = Math.max(0, bothSides(view.padding, it));
    const wasDenied = specMode(spec) !== UNSPECIFIED && specSize(spec) <= padding;
    const gotItsSize = size > 0 && size === view.params.size(it);
    return size <= padding && (wasDenied || size < 0) && !gotItsSize && asksForRoom(view, it);
  });
  return axis && hasContent(view) ? { view, axis } : undefined;
}

/** The largest sibling before or after the view. */
export function roomTaker({ view, axis }: Squeeze): View | undefined {
  const [start, end] = [leading(view.frame, axis), trailing(view.frame, axis)];
  let taker: View | undefined;
  for (const sibling of view.parent?.children ?? []) {
    const { frame } = sibling;
    const isBeside =
      trailing(frame, axis) <= Math.max(start, end) || leading(frame, axis) >= Math.min(start, end);
    const isLargest = lengthOf(frame, axis) > (taker ? lengthOf(taker.frame, axis) : 0);
    if (sibling !== view && !sibling.isGone && isBeside && isLargest) taker = sibling;
  }
  return taker;
}
