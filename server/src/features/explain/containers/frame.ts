import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import { AXES, type Axis, sizeName } from '../../../engine/core/axis.js';
import { alignmentOf, Gravity } from '../../../engine/core/gravity.js';
import { EXACTLY, MATCH_PARENT, specMode } from '../../../engine/core/measure-spec.js';
import { dp, type Explainer } from '../explainer.js';
import { describeAlignment } from './wording.js';

function describePlace(frame: FrameLayout, child: FrameLayout['children'][number]): string {
  const { gravity } = child.params;
  const applied = gravity === Gravity.UNSPECIFIED ? Gravity.TOP | Gravity.START : gravity;
  const along = (axis: Axis): string =>
    describeAlignment(child, axis, alignmentOf(applied, axis, frame.rtl));
  return AXES.toReversed().map(along).join(' and ');
}

export const frameExplainer: Explainer<FrameLayout> = {
  container: FrameLayout,
  size(frame, child, axis) {
    if (child.params.size(axis) !== MATCH_PARENT || specMode(frame.spec(axis)) === EXACTLY)
      return undefined;
    return specMode(child.spec(axis)) === EXACTLY
      ? `match_parent: stretched to the ${dp(frame, frame.measuredSize(axis))} that the frame's content gave it`
      : `its content's ${sizeName(axis)}: a wrapping frame stretches its match_parent children only if it has two or more`;
  },
  place(frame, child) {
    const cause =
      child.params.gravity === Gravity.UNSPECIFIED
        ? 'as it has no layout_gravity'
        : 'by its layout_gravity';
    return `${describePlace(frame, child)}, ${cause}`;
  },
  childAttribute(frame, child, key) {
    if (key !== 'android:layout_gravity') return undefined;
    const fills = AXES.some(
      (axis) => alignmentOf(child.params.gravity, axis, frame.rtl) === 'fill',
    );
    return describePlace(frame, child) + (fills ? '; fill stretches nothing in a frame' : '');
  },
};
