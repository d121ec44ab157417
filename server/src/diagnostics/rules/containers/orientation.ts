import { nameOf } from '../../../analysis/view-names.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import { sizeKey, WEIGHT } from '../../attribute-names.js';
import { isUncertain } from '../../elements.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { plainLinearLayouts } from './layouts.js';

const KEY = 'android:orientation';

export const orientation: Rule = {
  id: 'Orientation',
  severity: 'warning',
  description:
    'A LinearLayout has no `orientation`, so it is a row, and a child that is `match_parent` wide leaves nothing for the ones after it. Most often a column was meant.',
  *check(context) {
    for (const layout of plainLinearLayouts(context)) {
      if (layout.orientation !== 'horizontal' || layout.attributes.has(KEY)) continue;
      const shown = layout.children.filter(
        (child) => !child.isGone && !isUncertain(context, child, WEIGHT, 'android:visibility'),
      );
      const index = shown.findIndex(
        ({ params }) => params.width === MATCH_PARENT && params.weight <= 0,
      );
      const pushed = index < 0 ? undefined : shown.at(index + 1);
      if (!pushed) continue;
      const filler = shown[index];
      yield {
        range: context.rangeOf(layout),
        message: `With no orientation this is a row, where ${nameOf(filler)} takes the rest of the width and pushes ${nameOf(pushed)} out. Set android:orientation="vertical" for a column.`,
        related: [
          {
            range: context.rangeOf(filler, sizeKey('horizontal')),
            message: 'This takes the rest of the row.',
          },
        ],
        fixes: () => fixBy(context, 'Make it a column', [layout, { [KEY]: 'vertical' }]),
      };
    }
  },
};
