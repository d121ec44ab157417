import { formatAmount } from '../../../analysis/amounts.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import { sizeKey, WEIGHT } from '../../attribute-names.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { listOf } from '../../wording.js';
import { plainLinearLayouts, weightedSlots } from './layouts.js';

export const invertedWeights: Rule = {
  id: 'InvertedWeights',
  severity: 'warning',
  description:
    'Children with different weights are `match_parent` along their LinearLayout. Together they are too long, so the weights divide what must be taken away, and the larger weight gets the smaller size. With `0dp` the weights divide the whole room.',
  *check(context) {
    for (const layout of plainLinearLayouts(context)) {
      const { orientation: axis, measured } = layout;
      const slots = weightedSlots(layout).filter(
        ({ child }) => child.params.size(axis) === MATCH_PARENT,
      );
      const children = slots.map(({ child }) => child);
      const weights = children.map(({ params }) => params.weight);
      if (measured?.excess === undefined || measured.excess >= 0 || new Set(weights).size < 2)
        continue;

      const room = slots.reduce((sum, slot) => sum + (slot.naturalSize ?? 0), measured.excess);
      const total = layout.weightSum > 0 ? layout.weightSum : measured.totalWeight;
      const sizes = (pixels: number[]): string =>
        listOf(
          pixels.map((size) => context.dp(size)),
          'and',
        );
      const actual = sizes(children.map((child) => child.measuredSize(axis)));
      const meant = sizes(
        weights.map((weight) => Math.round((Math.max(0, room) * weight) / total)),
      );
      yield {
        range: context.rangeOf(children[0], sizeKey(axis), WEIGHT),
        message: `With match_parent the larger weight gets the smaller share: weights ${listOf(weights.map(formatAmount), 'and')} give ${actual}. Write 0dp to get ${meant}.`,
        related: children.slice(1).map((child) => ({
          range: context.rangeOf(child, sizeKey(axis), WEIGHT),
          message: `Weight ${formatAmount(child.params.weight)} gets ${context.dp(child.measuredSize(axis))}.`,
        })),
        fixes: () =>
          fixBy(
            context,
            'Use 0dp for the weighted children',
            ...children.map((child) => [child, { [sizeKey(axis)]: '0dp' }] as const),
          ),
      };
    }
  },
};
