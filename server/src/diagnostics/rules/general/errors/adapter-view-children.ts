import type { Analysis } from '../../../../analysis/analysis.js';
import { tagOf } from '../../../../analysis/view-names.js';
import type { View } from '../../../../engine/core/view.js';
import { classTagOf } from '../../../../engine/inflate/inflater.js';
import { simpleName } from '../../../../platform/classes.js';
import { findAttribute, type XmlElement } from '../../../../xml/document.js';
import { childViewsOf, viewElements } from '../../../elements.js';
import { moveChildrenOutFixes } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Rule } from '../../../rule.js';
import { isPlatformView } from '../../../styleables.js';

const FROM_ADAPTER =
  'takes its children from an adapter: Android throws on inflation. Move this view to a layout of its own, which tools:listitem can preview.';

/** Why a view throws when the inflater adds a child, if it does. */
function refusalOf(analysis: Analysis, view: View, element: XmlElement): string | undefined {
  // A subclass may override addView, or set a layout manager in its constructor.
  if (!isPlatformView(analysis, view)) return undefined;
  if (view.isA('android.widget.AdapterView') || view.isA('androidx.viewpager2.widget.ViewPager2'))
    return FROM_ADAPTER;
  if (view.isA('androidx.fragment.app.FragmentContainerView'))
    return "holds only its fragments' views: Android throws on inflation. Move this view beside it.";
  if (view.isA('com.google.android.material.tabs.TabLayout'))
    return 'takes only TabItem children: Android throws on inflation. Name a custom tab in the android:layout of a TabItem.';
  const { attributes } = view;
  const lacksManager =
    view.lineage[0] === 'androidx.recyclerview.widget.RecyclerView' &&
    attributes.isComplete &&
    !attributes.has('app:layoutManager') &&
    !findAttribute(element, 'app:layoutManager');
  return lacksManager ? `has no app:layoutManager, and ${FROM_ADAPTER}` : undefined;
}

/** An include may bring an empty merge, or a TabItem. */
function makesView(context: RuleContext, element: XmlElement): boolean {
  const { lineage } =
    (element.tag === 'include'
      ? context.viewOf(element)
      : context.analysis.classes.resolve(classTagOf(element))) ?? {};
  return lineage?.includes('com.google.android.material.tabs.TabItem') === false;
}

export const adapterViewChildren: Rule = {
  id: 'AdapterViewChildren',
  severity: 'error',
  description:
    'A view that is filled from code has children in the layout: inflation throws. This holds for `ListView`, `GridView`, `Spinner` and the other adapter views, for `ViewPager2` and `FragmentContainerView`, and for a `RecyclerView` with no `app:layoutManager`. A `TabLayout` takes only `TabItem`s.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      if (element.children.length === 0 || !element.endTag) continue;
      const refusal = refusalOf(context.analysis, view, element);
      if (!refusal) continue;
      const child = childViewsOf(element).find((candidate) => makesView(context, candidate));
      if (!child) continue;
      const name = simpleName(tagOf(view));
      yield {
        range: child.nameRange,
        message: `${name} ${refusal}`,
        related: [{ range: element.nameRange, message: `The ${name} that holds it` }],
        fixes: () => moveChildrenOutFixes(context.document, element),
      };
    }
  },
};
