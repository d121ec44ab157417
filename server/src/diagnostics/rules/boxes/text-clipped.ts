import { type Axis, bothSides, lengthOf, sizeName } from '../../../engine/core/axis.js';
import type { TextFit } from '../../../engine/widgets/text/text-placement.js';
import { TextView } from '../../../engine/widgets/text/text-view.js';
import { sizeKey } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';
import { Scene } from './scene.js';
import { roomTaker, squeezeOf } from './squeeze.js';
import { provenFixes, type Remedy } from './trial.js';
import { length, onDevice } from './wording.js';

/** A box may cut into the blank below the last line, or into blank lines, and lose nothing. */
function losesHeight(view: TextView, { lines, room, neededHeight }: TextFit): boolean {
  const { text } = view;
  const blankLines = text.slice(text.trimEnd().length).split('\n').length - 1;
  const excess = neededHeight - blankLines * view.lineHeight - lengthOf(room, 'vertical');
  if (excess <= 0) return false;
  const inkBottom = lines.at(-1)?.bottom ?? room.bottom;
  return excess >= view.textSize || inkBottom - room.bottom > view.context.dp(0.5);
}

function clippedAxis(view: TextView, fit: TextFit): Axis | undefined {
  if (losesHeight(view, fit)) return 'vertical';
  return fit.neededWidth - lengthOf(fit.room, 'horizontal') > view.context.dp(1)
    ? 'horizontal'
    : undefined;
}

function remediesFor(context: RuleContext, view: TextView, fit: TextFit, axis: Axis): Remedy[] {
  const key = sizeKey(axis);
  const fixedSize = view.params.size(axis) > 0 ? context.attributeOf(view, key)?.value : undefined;
  const minimumKey = axis === 'horizontal' ? 'android:minWidth' : 'android:minHeight';
  const grow = {
    title: `Let the ${sizeName(axis)} follow the text`,
    view,
    values: { [key]: 'wrap_content', ...(fixedSize ? { [minimumKey]: fixedSize } : {}) },
  };
  const fitting = Math.floor((lengthOf(fit.room, 'vertical') * fit.lineCount) / fit.neededHeight);
  if (axis === 'horizontal' || fitting < 1) return [grow];
  const values = { 'android:maxLines': String(fitting), 'android:ellipsize': 'end' };
  return [grow, { title: 'End the text in an ellipsis', view, values }];
}

function describe(context: RuleContext, view: TextView, fit: TextFit, axis: Axis): Report {
  const size = sizeName(axis);
  const needed = axis === 'horizontal' ? fit.neededWidth : fit.neededHeight;
  const inLines = axis === 'vertical' && fit.lineCount > 1 ? ` for its ${fit.lineCount} lines` : '';
  const padded = bothSides(view.compoundPadding, axis) > 0 ? ' inside its padding' : '';
  const room = Math.max(0, lengthOf(fit.room, axis));
  const limiter = view.params.size(axis) > 0 ? view : view.parent;
  const key = sizeKey(axis);
  return {
    range: context.rangeOf(view),
    message:
      `${onDevice(context)} the ${fit.isHint ? 'hint' : 'text'} needs a ${size} of ${length(context, needed)}${inLines}, ` +
      `but the view has ${length(context, room)}${padded}, so it is cut off. Let the view grow${inLines ? ', or ask for maxLines and an ellipsis' : ''}.`,
    related:
      limiter && context.elementOf(limiter)
        ? [{ range: context.rangeOf(limiter, key), message: `Limits the ${size}` }]
        : [],
    fixes: () => provenFixes(context, textClipped, view, remediesFor(context, view, fit, axis)),
  };
}

export const textClipped: Rule = {
  id: 'TextClipped',
  severity: 'warning',
  judgesBoxes: true,
  description:
    'A text needs more room than its box has, and no ellipsis or line limit was asked for, so glyphs are cut off. A fixed height that fits at one font scale or in one language often fails in another. Fields and texts that scroll are left alone.',
  *check(context) {
    const scene = Scene.of(context);
    for (const view of scene.views) {
      if (!(view instanceof TextView) || view.width <= 0 || view.height <= 0) continue;
      const fit = view.textFit;
      if (!fit || fit.isLimited || fit.scrolls || !scene.isSettled(view)) continue;
      const axis = clippedAxis(view, fit);
      if (!axis || view.attributes.integer('android:scrollbars', 0) !== 0) continue;
      const squeeze = squeezeOf(view);
      if (!squeeze || !roomTaker(squeeze)) yield describe(context, view, fit, axis);
    }
  },
};
