import {
  FIXED_CELL_KEYS,
  FixedCellGridLayout,
} from '../../../engine/containers/fixed/fixed-cell-grid-layout.js';
import { trackName } from '../../../engine/containers/grid/grid-params.js';
import { AXES, type Axis } from '../../../engine/core/axis.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';
import { countNote, describeSpec, setNumber } from './counts.js';

function* outside(context: RuleContext, grid: FixedCellGridLayout, axis: Axis): Generator<Report> {
  const keys = FIXED_CELL_KEYS[axis];
  const track = trackName(axis);
  const count = grid.counts[axis];
  // A count that a binding or an unknown style sets cannot be judged.
  const isUnread = !grid.attributes.isComplete || context.attributeOf(grid, keys.count);
  const isDefault = !grid.attributes.has(keys.count);
  if (isDefault && isUnread) return;
  const needed = grid.children.reduce(
    (most, { params: { cells } }) => Math.max(most, cells[axis].index + cells[axis].span),
    1,
  );
  for (const child of grid.children) {
    const { index, span } = child.params.cells[axis];
    if (index < 0) {
      yield {
        range: context.rangeOf(child, keys.index),
        message: `${track} ${index} is before the first ${track}, which is 0, so the view lies outside the grid.`,
        fixes: () => setNumber(context, child, keys.index, { to: 0 }),
      };
    } else if (index + span > count) {
      yield {
        range: context.rangeOf(child, ...(index < count ? [keys.span] : []), keys.index),
        message:
          `${describeSpec(track, index, span)} passes ${track}Count ${count}${isDefault ? ', the default' : ''}, ` +
          `so the view lies ${index < count ? 'partly ' : ''}outside the grid. Raise ${track}Count to ${index + span}.`,
        related: countNote(context, grid, keys.count, count),
        fixes: () => setNumber(context, grid, keys.count, { to: needed, verb: 'Raise' }),
      };
    }
  }
}

export const fixedCellRange: Rule = {
  id: 'FixedCellRange',
  severity: 'warning',
  description:
    'A child of a FixedCellGridLayout lies outside `rowCount` or `columnCount`. Both are 1 unless given, and the grid neither grows nor complains: the child is cut off.',
  *check(context) {
    for (const grid of context.viewsOf(FixedCellGridLayout))
      for (const axis of AXES) yield* outside(context, grid, axis);
  },
};
