import { tagOf } from '../../../../analysis/view-names.js';
import { simpleName } from '../../../../platform/classes.js';
import { childViewsOf, viewElements } from '../../../elements.js';
import { moveChildrenOutFixes } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';

export const childInNonViewGroup: Rule = {
  id: 'ChildInNonViewGroup',
  severity: 'error',
  description:
    'A view that is no `ViewGroup` has child views: inflation throws. `<requestFocus>` and `<tag>` may stand in any view.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      // The children of a tag that is not closed yet are only a guess.
      if (element.children.length === 0 || !element.endTag) continue;
      if (!view.isA('android.view.View') || view.isA('android.view.ViewGroup')) continue;
      const child = childViewsOf(element).at(0);
      if (!child) continue;
      const name = simpleName(tagOf(view));
      yield {
        range: child.nameRange,
        message: `${name} is no ViewGroup and cannot hold views: Android throws on inflation. Put them beside it, or both in a FrameLayout.`,
        related: [{ range: element.nameRange, message: `The ${name} that holds it` }],
        fixes: () => moveChildrenOutFixes(context.document, element),
      };
    }
  },
};
