import { nameOf } from '../../../analysis/view-names.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import { lengthOf, sizeName } from '../../../engine/core/axis.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { sizeKey, WEIGHT } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';
import { isList, isToggled, Scene } from './scene.js';
import { roomTaker, type Squeeze, squeezeOf } from './squeeze.js';
import { provenFixes } from './trial.js';
import { firstFew, length, onDevice } from './wording.js';

const PAGERS = ['androidx.viewpager.widget.ViewPager', 'androidx.viewpager2.widget.ViewPager2'];

/** Code shows a list's empty state, or a spinner, in place of the content and never beside it. */
function takeTurns({ view, axis }: Squeeze, taker: View): boolean {
  const isFilledByCode = isList(taker) || PAGERS.some((name) => taker.isA(name));
  const isEmptyState = isFilledByCode && view.params.size(axis) === MATCH_PARENT;
  const isSpinner = view.attributes.boolean('android:indeterminateOnly', false);
  return isToggled(taker) || (view.id !== undefined && (isEmptyState || isSpinner));
}

function describe(
  context: RuleContext,
  { view, axis }: Squeeze,
  taker: View,
  andOthers: string,
): Report {
  const { parent } = view;
  const size = sizeName(axis);
  const taken = lengthOf(taker.frame, axis);
  const room = lengthOf(parent?.contentBounds ?? taker.frame, axis);
  const canYield = parent instanceof LinearLayout && parent.orientation === axis;
  const values = { [sizeKey(axis)]: '0dp', [WEIGHT]: '1' };
  const remedy = {
    title: `Let ${nameOf(taker)} take only the room that is left`,
    view: taker,
    values,
  };
  return {
    range: context.rangeOf(view),
    message:
      `${onDevice(context)} this view is left no ${size} for its content: ${nameOf(taker)} takes ${length(context, taken)} of the parent's ${context.dp(room)}.` +
      `${andOthers} ${canYield ? `Give that view a weight and a ${size} of 0dp.` : `Limit that view's ${size}.`}`,
    related: context.elementOf(taker)
      ? [{ range: context.rangeOf(taker, sizeKey(axis)), message: 'Takes the room' }]
      : [],
    fixes: () => provenFixes(context, squeezedOut, view, canYield ? [remedy] : []),
  };
}

export const squeezedOut: Rule = {
  id: 'SqueezedOut',
  severity: 'warning',
  judgesBoxes: true,
  description:
    'A view with content is left with no width or height, because its siblings took the room first: a long text before a button, or a `match_parent` list above one. Spacers and empty views are left alone.',
  *check(context) {
    for (const children of Scene.of(context).families().values()) {
      const squeezes = children.flatMap((view) => squeezeOf(view) ?? []);
      for (const { fault, andOthers } of firstFew(squeezes)) {
        const taker = roomTaker(fault);
        if (taker && !takeTurns(fault, taker)) yield describe(context, fault, taker, andOthers);
      }
    }
  },
};
