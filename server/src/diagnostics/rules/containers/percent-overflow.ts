import { formatPercent } from '../../../analysis/amounts.js';
import { AXES, sizeName } from '../../../engine/core/axis.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { percentLayouts } from './layouts.js';

/** Fractions are stored with 23 bits, so exact sums come out a little off. */
const WHOLE = 1.0001;

export const percentOverflow: Rule = {
  id: 'PercentOverflow',
  severity: 'warning',
  description:
    'In a percent layout, a percent size and the percent margins on the same axis add up to more than 100%. The view runs past its parent, or loses a margin or part of its size.',
  *check(context) {
    for (const child of percentLayouts(context).flatMap((layout) => [...layout.children])) {
      const { percentages } = child.params;
      for (const axis of AXES) {
        const size = percentages.sizes[axis];
        const margins = percentages.marginsOn(axis).filter(({ fraction }) => fraction > 0);
        const taken = margins.reduce((sum, { fraction }) => sum + fraction, 0);
        if (!size || size.fraction + taken <= WHOLE) continue;
        const sum = [size, ...margins].map(({ fraction }) => formatPercent(fraction)).join(' + ');
        const what =
          taken > 0
            ? `The ${sizeName(axis)} and its margins come to ${sum} = ${formatPercent(size.fraction + taken)}`
            : `The ${sizeName(axis)} is ${sum}`;
        const fitting = taken < 1 ? formatPercent(1 - taken) : undefined;
        yield {
          range: context.rangeOf(child, size.key),
          message: `${what} of the parent, which does not fit. ${fitting ? `At most ${fitting} does.` : 'Reduce the margins.'}`,
          related: [...new Set(margins.map(({ key }) => key))].map((key) => ({
            range: context.rangeOf(child, key),
            message: 'A margin on this axis.',
          })),
          fixes: () =>
            fitting
              ? fixBy(context, `Reduce the ${sizeName(axis)} to ${fitting}`, [
                  child,
                  { [size.key]: fitting },
                ])
              : [],
        };
      }
    }
  },
};
