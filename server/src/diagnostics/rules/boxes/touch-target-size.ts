import { AXES, type Axis, lengthOf } from '../../../engine/core/axis.js';
import { WRAP_CONTENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { sizeKey } from '../../attribute-names.js';
import type { Rule } from '../../rule.js';
import { hasContent } from './ink.js';
import { Scene } from './scene.js';
import { provenFixes } from './trial.js';

const LEAST_DP = 48;

/** At their natural size these are as the theme made them, which may be under the mark. */
const THEME_SIZED = [
  'android.widget.CompoundButton',
  'android.widget.EditText',
  'android.widget.Spinner',
];

function isClickable({ attributes }: View): boolean {
  return attributes.boolean('android:clickable', false) || attributes.has('android:onClick');
}

function isTooSmall(view: View, axis: Axis): boolean {
  // A pixel of slack for sizes that are sums of rounded parts.
  if (lengthOf(view.bounds, axis) >= view.context.dp(LEAST_DP) - 1) return false;
  if (view.params.size(axis) !== WRAP_CONTENT) return true;
  return hasContent(view) && !THEME_SIZED.some((name) => view.isA(name));
}

function enlarging(view: View, axis: Axis): [string, string] {
  const minimum = axis === 'horizontal' ? 'android:minWidth' : 'android:minHeight';
  return [view.params.size(axis) > 0 ? sizeKey(axis) : minimum, `${LEAST_DP}dp`];
}

export const touchTargetSize: Rule = {
  id: 'TouchTargetSize',
  severity: 'info',
  description:
    'A clickable view is under 48dp wide or tall, which is hard to hit with a finger. Padding makes the target larger and leaves the icon as it is.',
  *check(context) {
    const scene = Scene.of(context);
    for (const view of scene.views) {
      if (view.width <= 0 || view.height <= 0 || !scene.isSettled(view)) continue;
      const small = AXES.filter((axis) => isTooSmall(view, axis));
      if (small.length === 0 || !isClickable(view)) continue;
      const values = Object.fromEntries(small.map((axis) => enlarging(view, axis)));
      yield {
        range: context.rangeOf(view),
        message: `This view can be clicked, but is only ${context.dp(view.width)} × ${context.dp(view.height)}. Make it at least ${LEAST_DP}dp each way.`,
        fixes: () =>
          provenFixes(context, touchTargetSize, view, [
            { title: `Enlarge to ${LEAST_DP}dp`, view, values },
          ]),
      };
    }
  },
};
