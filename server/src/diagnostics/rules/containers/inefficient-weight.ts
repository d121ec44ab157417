import { sizeName } from '../../../engine/core/axis.js';
import { EXACTLY, specMode, WRAP_CONTENT } from '../../../engine/core/measure-spec.js';
import { sizeKey } from '../../attribute-names.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { plainLinearLayouts } from './layouts.js';

export const inefficientWeight: Rule = {
  id: 'InefficientWeight',
  severity: 'info',
  description:
    'The only weighted child of a LinearLayout gets all the room that is left, whatever size it asks for. With `0dp` Android need not measure its content first. Silent where the layout wraps or scrolls along its axis, since the size matters there.',
  *check(context) {
    for (const layout of plainLinearLayouts(context)) {
      const axis = layout.orientation;
      const weighted = layout.children.filter(({ params }) => params.weight > 0);
      if (weighted.length !== 1 || layout.params.size(axis) === WRAP_CONTENT) continue;
      if (specMode(layout.spec(axis)) !== EXACTLY || layout.parent?.scrollAxis === axis) continue;
      const [child] = weighted;
      const written = context.attributeOf(child, sizeKey(axis));
      const takesAll = layout.weightSum <= 0 || layout.weightSum === child.params.weight;
      if (!written || !takesAll || child.params.size(axis) === 0) continue;
      yield {
        range: written.valueRange,
        message: `The only weighted child gets all the ${sizeName(axis)} that is left, so measuring it as ${written.value} first is wasted. Write 0dp.`,
        fixes: () => fixBy(context, 'Use 0dp', [child, { [sizeKey(axis)]: '0dp' }]),
      };
    }
  },
};
