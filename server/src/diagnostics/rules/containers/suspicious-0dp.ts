import { AXES, type Axis, sizeName } from '../../../engine/core/axis.js';
import { MEASURED_SIZE_MASK } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { SIZE_KEYS, sizeKey, WEIGHT } from '../../attribute-names.js';
import { isUncertain, parentElementOf } from '../../elements.js';
import type { RuleContext } from '../../rule-context.js';
import type { Rule } from '../../rule.js';
import { isUnderstood } from '../../styleables.js';
import { fixBy } from '../../view-changes.js';
import { whyStuck } from './zero-sizes.js';

export const suspicious0dp: Rule = {
  id: 'Suspicious0dp',
  severity: 'warning',
  description:
    'A width or height of zero that nothing will grow: no weight on that axis, no `fill` gravity in a grid, no rules or constraints on both sides, no percentage or aspect ratio. In a percent layout an absent size counts as zero, and a zero height beside a set width becomes 16,777,215px. Silent for spacers, for gone views, for classes that measure themselves, and for a view that is hidden on purpose by two zero sizes.',
  *check(context) {
    for (const [view, parent] of placedViews(context)) {
      if (parent.approximate || view.isGone || isSpacer(view) || maySizeItself(context, view))
        continue;
      const stuck = AXES.flatMap((axis) => {
        const cause = whyStuck(view, parent, axis);
        return cause ? [{ axis, ...cause }] : [];
      });
      if (stuck.length === 0 || (stuck.length === 2 && isHiddenOnPurpose(view))) continue;
      if (
        isUncertain(context, view, WEIGHT, ...SIZE_KEYS) ||
        isUncertain(context, parent, 'android:orientation')
      )
        continue;
      for (const { axis, reason, wraps, cure } of stuck) {
        yield {
          range: context.rangeOf(view, sizeKey(axis)),
          message: `${outcome(context, view, axis, wraps)}: ${reason}. ${cure ? `${cure.title}, or write` : 'Write'} wrap_content or another size.`,
          fixes: () => [
            ...(cure ? fixBy(context, cure.title, [view, cure.changes]) : []),
            ...['wrap_content', 'match_parent'].flatMap((size) =>
              fixBy(context, `Use ${size}`, [view, { [sizeKey(axis)]: size }]),
            ),
          ],
        };
      }
    }
  },
};

/** The views whose sizes and parent are both written in this file, on their own element or an include. */
function* placedViews(context: RuleContext): Generator<[View, View]> {
  for (const element of context.document.elements) {
    const view = parentElementOf(element) && context.viewOf(element);
    if (!view?.parent) continue;
    if (view.source?.element === element || view.params.attributes.written.has('layout'))
      yield [view, view.parent];
  }
}

/** As a square image does, whose onMeasure takes its height from its width. */
function maySizeItself({ analysis }: RuleContext, view: View): boolean {
  return !isUnderstood(analysis, view) && view.source?.element.tag !== 'fragment';
}

function isSpacer(view: View): boolean {
  if (view.background || view.measuredHeight === MEASURED_SIZE_MASK) return false;
  return view.lineage[0] === 'android.view.View' || /\.(?:Space|ViewStub)$/.test(view.lineage[0]);
}

/** As one that catches the focus is: it has two zero sizes and asks its parent for nothing else. */
function isHiddenOnPurpose({ params }: View): boolean {
  const asksForMore = [...params.attributes.written].some(
    ([key, { value }]) => key.includes(':layout_') && !/^0(?:[a-z]{2,3})?$/.test(value),
  );
  return params.hasWidth && params.hasHeight && !asksForMore;
}

function outcome(context: RuleContext, view: View, axis: Axis, wraps = false): string {
  if (wraps) return `The zero ${sizeName(axis)} stretches nothing, and wraps the content`;
  const size = view.measuredSize(axis);
  if (size === 0) return `The ${sizeName(axis)} stays zero`;
  return `The zero ${sizeName(axis)} becomes ${size === MEASURED_SIZE_MASK ? '16,777,215px' : context.dp(size)}`;
}
