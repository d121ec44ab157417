import { nameOf } from '../../../analysis/view-names.js';
import { LinearParams } from '../../../engine/containers/linear/linear-layout.js';
import type { View } from '../../../engine/core/view.js';
import { WEIGHT } from '../../attribute-names.js';
import type { Rule } from '../../rule.js';
import { plainLinearLayouts } from './layouts.js';

/** The view itself, or the nearest around it, that an element gives a weight. */
function weightedAround(view: View | undefined): View | undefined {
  if (!view?.parent) return undefined;
  const isWeighted = view.source && view.params instanceof LinearParams && view.params.weight > 0;
  return isWeighted ? view : weightedAround(view.parent);
}

export const nestedWeights: Rule = {
  id: 'NestedWeights',
  severity: 'info',
  description:
    'A weighted view holds more weights. Android may measure a weighted view twice, so each such level can double the work for everything inside it. A ConstraintLayout or a GridLayout divides both axes in one level.',
  *check(context) {
    for (const layout of plainLinearLayouts(context)) {
      const inner = layout.children.find(({ params }) => params.weight > 0);
      const outer = inner && weightedAround(layout);
      if (!inner || !outer) continue;
      yield {
        range: context.rangeOf(inner, WEIGHT),
        message: `This weight lies inside ${nameOf(outer)}, which has one too, and each level of weights can double the measuring. One ConstraintLayout or GridLayout can replace both levels.`,
        related: [{ range: context.rangeOf(outer, WEIGHT), message: 'The outer weight' }],
      };
    }
  },
};
