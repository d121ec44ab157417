import { formatPercent } from '../../../analysis/amounts.js';
import {
  PercentFrameLayout,
  type PercentLayout,
  PercentRelativeLayout,
} from '../../../engine/containers/percent/percent-layouts.js';
import {
  ASPECT_RATIO,
  percentBase,
  type PercentChild,
  type Share,
} from '../../../engine/containers/percent/percentages.js';
import { AXES, type Axis, crossAxis, sizeName } from '../../../engine/core/axis.js';
import { EXACTLY, specMode } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import type { OverlayMark } from '../../../protocol.js';
import { dp, type Explainer } from '../explainer.js';
import { shareMarks } from '../marks.js';

function describeShare(layout: View, { axis, fraction }: Share): string {
  const base = dp(layout, percentBase(layout, axis));
  const whole =
    specMode(layout.spec(axis)) === EXACTLY
      ? `the parent's ${base} ${sizeName(axis)}`
      : `the ${base} on offer to the parent`;
  return `${formatPercent(fraction)} of ${whole}`;
}

function describeRatio(child: PercentChild, axis: Axis): string | undefined {
  const { percentages } = child.params;
  const cross = crossAxis(axis);
  if (!percentages.isOpen(axis) || child.params.size(cross) <= 0) return undefined;
  const other = `its ${dp(child, child.params.size(cross))} ${sizeName(cross)}`;
  if (percentages.aspectRatio > 0)
    return `${other} ${axis === 'horizontal' ? 'times' : 'divided by'} the aspect ratio of ${formatPercent(percentages.aspectRatio)}`;
  return axis === 'vertical'
    ? `${other} divided by zero, as it has no height and no aspect ratio`
    : undefined;
}

function describeSize(layout: View, child: PercentChild, axis: Axis): string | undefined {
  const { sizes, outgrown } = child.params.percentages;
  const share = sizes[axis];
  if (!share) return describeRatio(child, axis);
  const percentage = describeShare(layout, share);
  if (outgrown.includes(axis))
    return `its content's ${sizeName(axis)}, as ${percentage} was too small`;
  // Otherwise the rules of a relative layout had the last word, and its explainer says how.
  return child.measuredSize(axis) === share.pixels ? percentage : undefined;
}

function describeAttribute(layout: View, child: PercentChild, key: string): string | undefined {
  const { percentages } = child.params;
  if (key === ASPECT_RATIO) {
    const axis = AXES.find((some) => percentages.isOpen(some));
    const ratio = axis && describeRatio(child, axis);
    if (!axis) return 'no effect: both sizes are set';
    return ratio && `a ${sizeName(axis)} of ${dp(child, child.params.size(axis))}: ${ratio}`;
  }
  const shares = AXES.flatMap(
    (axis) =>
      [percentages.sizes[axis], ...percentages.marginsOn(axis)].find(
        (share) => share?.key === key,
      ) ?? [],
  );
  return (
    shares
      .map((share) => `${dp(child, share.pixels)}: ${describeShare(layout, share)}`)
      .join('; ') || undefined
  );
}

function percentMarks(child: PercentChild): OverlayMark[] {
  const { percentages } = child.params;
  if (child.isGone || AXES.every((axis) => !percentages.sizes[axis])) return [];
  const sizes = AXES.map((axis) => {
    const share = percentages.sizes[axis];
    return share ? formatPercent(share.fraction) : dp(child, child.measuredSize(axis));
  });
  return shareMarks(child, sizes.join(' × '));
}

export const percentExplainers = [PercentFrameLayout, PercentRelativeLayout].map(
  (container): Explainer<PercentLayout> => ({
    container,
    size: describeSize,
    childAttribute: describeAttribute,
    overlay: ({ children }) => children.flatMap(percentMarks),
  }),
);
