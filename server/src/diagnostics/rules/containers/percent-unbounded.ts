import { formatPercent } from '../../../analysis/amounts.js';
import { nameOf } from '../../../analysis/view-names.js';
import { percentBase } from '../../../engine/containers/percent/percentages.js';
import { ScrollView } from '../../../engine/containers/scroll-view.js';
import { AXES, type Axis, sizeName } from '../../../engine/core/axis.js';
import {
  EXACTLY,
  specMode,
  specSize,
  UNSPECIFIED,
  WRAP_CONTENT,
} from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { sizeKey } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { percentLayouts } from './layouts.js';

export const percentUnbounded: Rule = {
  id: 'PercentUnbounded',
  severity: 'warning',
  description:
    'A percent layout wraps its content, or lies in a scroll view, on an axis where a child uses a percentage. The percentage is then taken of the space on offer, which may be nothing, and not of the size that the layout ends up with. A scroll view ignores the fixed size of its own child.',
  *check(context) {
    for (const layout of percentLayouts(context)) {
      for (const axis of AXES) {
        if (layout.measureCalls === 0 || specMode(layout.spec(axis)) === EXACTLY) continue;
        for (const child of layout.children) {
          const { percentages } = child.params;
          const share = [percentages.sizes[axis], ...percentages.marginsOn(axis)].find(
            (some) => some && some.fraction > 0,
          );
          if (!share || child.isGone) continue;
          const base = context.dp(Math.max(0, percentBase(layout, axis)));
          yield {
            range: context.rangeOf(child, share.key),
            message: `${formatPercent(share.fraction)} is taken of the ${base} on offer, not of the parent's ${context.dp(layout.measuredSize(axis))}: ${causeOf(layout, axis)}`,
            related: [
              {
                range: context.rangeOf(layout, sizeKey(axis)),
                message: `This ${sizeName(axis)} is left open.`,
              },
            ],
            fixes: () => boundLayout(context, layout, axis),
          };
        }
      }
    }
  },
};

function causeOf(layout: View, axis: Axis): string {
  const size = sizeName(axis);
  if (layout.parent?.scrollAxis === axis)
    return `${nameOf(layout.parent)} ignores the ${size} of its child. Put the percent layout, with a fixed ${size}, inside another layout.`;
  const cause =
    specMode(layout.spec(axis)) === UNSPECIFIED
      ? `its ${size} has no limit here`
      : 'it wraps its content';
  return `${cause}. Give the percent layout a definite ${size}.`;
}

function boundLayout(context: RuleContext, layout: View, axis: Axis): Fix[] {
  const { parent } = layout;
  if (!parent || specMode(parent.spec(axis)) !== EXACTLY) return [];
  if (parent instanceof ScrollView && parent.scrollAxis === axis) {
    const isShort = layout.measuredSize(axis) < specSize(layout.spec(axis));
    return isShort
      ? fixBy(context, 'Fill the viewport', [parent, { 'android:fillViewport': 'true' }])
      : [];
  }
  if (layout.params.size(axis) !== WRAP_CONTENT || specMode(layout.spec(axis)) === UNSPECIFIED)
    return [];
  return fixBy(context, `Make the layout's ${sizeName(axis)} match_parent`, [
    layout,
    { [sizeKey(axis)]: 'match_parent' },
  ]);
}
