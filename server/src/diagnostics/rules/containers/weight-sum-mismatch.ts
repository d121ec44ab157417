import { formatAmount } from '../../../analysis/amounts.js';
import { WEIGHT } from '../../attribute-names.js';
import { isUncertain } from '../../elements.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { linearLayouts, weightedSlots } from './layouts.js';

const WEIGHT_SUM = 'android:weightSum';
/** Weights such as 33.4, 33.3 and 33.4 of 100 are meant to add up. */
const TOLERANCE = 1.002;

export const weightSumMismatch: Rule = {
  id: 'WeightSumMismatch',
  severity: 'warning',
  description:
    'The weights of the children that are not gone add up to more than `weightSum`, so they are given more room than there is, or the last get none. Also fires when no child has a weight, which leaves `weightSum` with no effect. A sum below `weightSum` leaves room free on purpose, and is fine.',
  *check(context) {
    for (const layout of linearLayouts(context)) {
      const { weightSum, children } = layout;
      if (weightSum <= 0 || children.length === 0) continue;
      if (children.some((child) => isUncertain(context, child, WEIGHT, 'android:visibility')))
        continue;
      const range = context.rangeOf(layout, WEIGHT_SUM);
      const removal = [layout, { [WEIGHT_SUM]: undefined }] as const;
      const total = layout.measured?.totalWeight ?? 0;
      if (total > weightSum * TOLERANCE) {
        const sum = formatAmount(total);
        yield {
          range,
          message: `The weights add up to ${sum}, past weightSum ${formatAmount(weightSum)}, so the shares do not follow them. Remove weightSum, or make it ${sum}.`,
          related: weightedSlots(layout).map(({ child }) => ({
            range: context.rangeOf(child, WEIGHT),
            message: `Weight ${formatAmount(child.params.weight)} gets ${context.dp(child.measuredSize(layout.orientation))}`,
          })),
          fixes: () => [
            ...fixBy(context, 'Remove weightSum', removal),
            ...fixBy(context, `Set weightSum to ${sum}`, [layout, { [WEIGHT_SUM]: sum }]),
          ],
        };
      } else if (
        context.attributeOf(layout, WEIGHT_SUM) &&
        children.every(({ params }) => params.weight <= 0)
      ) {
        yield {
          range,
          message:
            'No child has a layout_weight, so weightSum has no effect. Give the children weights, or remove it.',
          fixes: () => fixBy(context, 'Remove weightSum', removal),
        };
      }
    }
  },
};
