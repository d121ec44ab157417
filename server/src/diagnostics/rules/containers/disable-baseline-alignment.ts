import { type Slot, wantsOnlyShare } from '../../../engine/containers/linear/line.js';
import { RelativeLayout } from '../../../engine/containers/relative/relative-layout.js';
import { ViewGroup } from '../../../engine/core/view-group.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { plainLinearLayouts } from './layouts.js';

const KEY = 'android:baselineAligned';

/** A RelativeLayout passes on a child's baseline whether or not anyone wants it. */
function needsNoAlignment({ child, baselineShift }: Slot): boolean {
  if (!(child instanceof ViewGroup) || child.approximate) return false;
  return child.baseline === -1 || (child instanceof RelativeLayout && baselineShift === 0);
}

export const disableBaselineAlignment: Rule = {
  id: 'DisableBaselineAlignment',
  severity: 'info',
  description:
    'A row holds only layouts, and at least one of them is `0dp` wide with a weight. Android measures each such child an extra time to find a baseline that moves nothing. `android:baselineAligned="false"` saves that.',
  *check(context) {
    for (const layout of plainLinearLayouts(context)) {
      const line = layout.measured?.line;
      if (!line?.alignsBaselines || layout.attributes.has(KEY)) continue;
      if (!line.slots.some(({ child }) => wantsOnlyShare(child, 'horizontal'))) continue;
      const holdsOnlyLayouts = layout.children.every((child) => child instanceof ViewGroup);
      if (!holdsOnlyLayouts || !line.slots.every(needsNoAlignment)) continue;
      yield {
        range: context.rangeOf(layout),
        message: `This row measures its weighted layouts an extra time to align baselines, which moves none of them. Set ${KEY}="false".`,
        fixes: () => fixBy(context, 'Turn baseline alignment off', [layout, { [KEY]: 'false' }]),
      };
    }
  },
};
