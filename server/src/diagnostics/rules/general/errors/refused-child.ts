import { tagOf } from '../../../../analysis/view-names.js';
import { absoluteGravity, Gravity } from '../../../../engine/core/gravity.js';
import { ViewGroup } from '../../../../engine/core/view-group.js';
import type { View } from '../../../../engine/core/view.js';
import { simpleName } from '../../../../platform/classes.js';
import { childViewsOf, isUncertain } from '../../../elements.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Rule } from '../../../rule.js';
import { isPlatformView } from '../../../styleables.js';

const GRAVITY = 'android:layout_gravity';

interface Refusal {
  readonly child: View;
  /** Follows the name of the parent. */
  readonly demand: string;
  readonly advice: string;
  /** The attribute at fault, if it is not the whole child. */
  readonly key?: string;
}

function* bySwitcher(switcher: View, children: readonly View[]): Generator<Refusal> {
  if (children.length > 2)
    yield { child: children[2], demand: 'holds at most two views', advice: 'Use a ViewFlipper.' };
  if (!switcher.isA('android.widget.TextSwitcher')) return;
  for (const child of children) {
    if (child.isA('android.view.View') && !child.isA('android.widget.TextView'))
      yield { child, demand: 'holds only TextViews', advice: 'Use a ViewSwitcher.' };
  }
}

function* byTextField(children: readonly View[]): Generator<Refusal> {
  for (const child of children.filter((it) => it.isA('android.widget.EditText')).slice(1))
    yield { child, demand: 'holds only one EditText', advice: 'Give each its own.' };
}

/** A drawer is any child with a gravity. They are checked as they are measured, so gone ones pass. */
function* byDrawerLayout(context: RuleContext, children: readonly View[]): Generator<Refusal> {
  const taken = new Set<string>();
  for (const child of children) {
    const gravity = child.params.attributes.integer(GRAVITY, Gravity.NONE);
    if (gravity === Gravity.NONE || child.isGone) continue;
    if (isUncertain(context, child, 'android:visibility')) continue;
    const sides =
      absoluteGravity(gravity, child.parent?.rtl ?? false) & (Gravity.LEFT | Gravity.RIGHT);
    const edge = sides === Gravity.LEFT ? 'left' : 'right';
    const advice = 'Content needs no layout_gravity.';
    if (sides === 0)
      yield { child, key: GRAVITY, demand: 'has drawers only at its start and its end', advice };
    else if (taken.has(edge))
      yield {
        child,
        key: GRAVITY,
        demand: `has a drawer at the ${edge} already`,
        advice: 'Put both in one layout.',
      };
    else taken.add(edge);
  }
}

function refusalsBy(context: RuleContext, parent: ViewGroup): Iterable<Refusal> {
  if (parent.isA('android.widget.ViewSwitcher')) return bySwitcher(parent, parent.children);
  if (parent.isA('androidx.drawerlayout.widget.DrawerLayout') && parent.measureCalls > 0)
    return byDrawerLayout(context, parent.children);
  if (!parent.isA('com.google.android.material.textfield.TextInputLayout') || !parent.source)
    return [];
  // The field moves its editor further in.
  return byTextField(childViewsOf(parent.source.element).flatMap((it) => context.viewOf(it) ?? []));
}

export const refusedChild: Rule = {
  id: 'RefusedChild',
  severity: 'error',
  description:
    'A parent throws on one of its children: a `ViewSwitcher` on a third, a `TextSwitcher` on one that is no `TextView`, a `TextInputLayout` on a second `EditText`, and a `DrawerLayout` on a gravity that names no side or on a second drawer at one side.',
  *check(context) {
    for (const parent of context.viewsOf(ViewGroup)) {
      // A subclass may take more, and the children of a tag that is not closed yet are a guess.
      if (!parent.source?.element.endTag || !isPlatformView(context.analysis, parent)) continue;
      for (const { child, demand, advice, key } of refusalsBy(context, parent)) {
        const name = simpleName(tagOf(parent));
        yield {
          range: key ? context.rangeOf(child, key) : context.rangeOf(child),
          message: `${name} ${demand}: Android throws. ${advice}`,
          related: [{ range: context.rangeOf(parent), message: `The ${name} that holds it` }],
        };
      }
    }
  },
};
