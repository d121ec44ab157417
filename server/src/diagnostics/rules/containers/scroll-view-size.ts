import { ScrollView } from '../../../engine/containers/scroll-view.js';
import { sizeName } from '../../../engine/core/axis.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import { sizeKey } from '../../attribute-names.js';
import { isUncertain } from '../../elements.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';

const FILL_VIEWPORT = 'android:fillViewport';

export const scrollViewSize: Rule = {
  id: 'ScrollViewSize',
  severity: 'warning',
  description:
    'The child of a scroll view is `match_parent` in the direction of scrolling. Android ignores that and wraps the content. To stretch short content over the viewport, set `fillViewport` on the scroll view.',
  *check(context) {
    for (const scroller of context.viewsOf(ScrollView)) {
      const axis = scroller.scrollAxis;
      const child = scroller.children.at(0);
      if (child?.params.size(axis) !== MATCH_PARENT || scroller.fillsViewport) continue;
      // An included layout or a shared style may need that size elsewhere.
      const written = context.attributeOf(child, sizeKey(axis));
      if (!written || scroller.approximate || isUncertain(context, scroller, FILL_VIEWPORT))
        continue;
      yield {
        range: written.valueRange,
        message: `A scroll view gives its child the ${sizeName(axis)} of its content, so ${written.value} has no effect. Write wrap_content, or set ${FILL_VIEWPORT}="true" to stretch short content.`,
        related: [{ range: context.rangeOf(scroller, FILL_VIEWPORT), message: 'The scroll view' }],
        fixes: () => [
          ...fixBy(context, 'Use wrap_content', [child, { [sizeKey(axis)]: 'wrap_content' }]),
          ...fixBy(context, 'Fill the viewport', [scroller, { [FILL_VIEWPORT]: 'true' }]),
        ],
      };
    }
  },
};
