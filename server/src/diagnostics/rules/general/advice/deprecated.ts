import { simpleName } from '../../../../platform/classes.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { viewElements } from '../../../elements.js';
import { valueFix } from '../../../fixes.js';
import { convertPercentLayout } from '../../../refactorings/percent-to-constraints.js';
import type { Rule } from '../../../rule.js';

const SUCCESSORS = new Map([
  ['android.widget.AbsoluteLayout', 'FrameLayout or ConstraintLayout'],
  ['android.widget.DigitalClock', 'TextClock'],
  ['android.widget.Gallery', 'RecyclerView or ViewPager2'],
  ['android.widget.SlidingDrawer', 'a bottom sheet'],
  ['android.widget.TwoLineListItem', 'a LinearLayout with two TextViews'],
  ['androidx.percentlayout.widget.PercentFrameLayout', 'ConstraintLayout'],
  ['androidx.percentlayout.widget.PercentRelativeLayout', 'ConstraintLayout'],
]);

export const deprecated: Rule = {
  id: 'Deprecated',
  severity: 'info',
  description:
    '`AbsoluteLayout`, the percent layouts, a few old widgets and `fill_parent` still work, but have successors. A percent layout can be turned into a `ConstraintLayout` when no box moves on any of the four standard devices.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      const successor = SUCCESSORS.get(view.lineage[0]);
      if (!successor) continue;
      yield {
        range: element.nameRange,
        message: `${simpleName(view.lineage[0])} is deprecated. Use ${successor}.`,
        fixes: () => convertPercentLayout(context, element),
      };
    }
    for (const { attribute, value } of compiledAttributes(context)) {
      if (value?.kind !== 'integer' || attribute.value.trim() !== 'fill_parent') continue;
      yield {
        range: attribute.valueRange,
        message: 'fill_parent is the old name of match_parent. Write match_parent.',
        fixes: () => [valueFix(attribute, 'match_parent')],
      };
    }
  },
};
