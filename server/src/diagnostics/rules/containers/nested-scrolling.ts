import { nameOf, tagOf } from '../../../analysis/view-names.js';
import { NestedScrollView, ScrollView } from '../../../engine/containers/scroll-view.js';
import type { Axis } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import { simpleName } from '../../../platform/classes.js';
import type { Rule } from '../../rule.js';

const RECYCLER_VIEW = 'androidx.recyclerview.widget.RecyclerView';
const ENABLED = 'android:nestedScrollingEnabled';

function gestureAxis(view: View): Axis | undefined {
  if (view.isA('android.widget.AbsListView')) return 'vertical';
  if (view.isA('android.widget.Gallery')) return 'horizontal';
  // Without a layout manager in the XML, only the code knows which way a RecyclerView scrolls.
  const isKnown = view.isA(RECYCLER_VIEW)
    ? view.attributes.has('app:layoutManager')
    : view instanceof ScrollView;
  return isKnown ? view.scrollAxis : undefined;
}

function scrollerAround(view: View, axis: Axis): View | undefined {
  let outer = view.parent;
  while (outer && !(outer instanceof ScrollView && outer.scrollAxis === axis)) outer = outer.parent;
  return outer;
}

function cooperates(inner: View, outer: View): boolean {
  if (inner.attributes.has(ENABLED)) return true;
  return (
    outer instanceof NestedScrollView &&
    (inner instanceof NestedScrollView || inner.isA(RECYCLER_VIEW))
  );
}

export const nestedScrolling: Rule = {
  id: 'NestedScrolling',
  severity: 'info',
  description:
    'A list or a scroll view lies inside a scroll view of the same direction, so they compete for each drag, and a list that wraps its content shows one row or makes all of them at once. Silent for a RecyclerView or NestedScrollView inside a NestedScrollView, and where `nestedScrollingEnabled` is set.',
  *check(context) {
    for (const view of context.views) {
      const axis = gestureAxis(view);
      const outer = axis && scrollerAround(view, axis);
      if (!outer || cooperates(view, outer)) continue;
      yield {
        range: context.rangeOf(view),
        message: `This ${simpleName(tagOf(view))} scrolls the same way as ${nameOf(outer)} around it, so they compete for each drag. Let only one of them scroll.`,
        related: [{ range: context.rangeOf(outer), message: 'The outer scroll view' }],
      };
    }
  },
};
