import { nameOf } from '../../../analysis/view-names.js';
import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys } from '../../../engine/containers/grid/grid-params.js';
import type { Cell } from '../../../engine/containers/grid/placement.js';
import { AXES, type Axis, crossAxis, lengthOf } from '../../../engine/core/axis.js';
import { BoxIndex } from '../../box-index.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Report, Rule } from '../../rule.js';
import { setNumber } from './counts.js';

function firstShared(a: Cell, b: Cell, axis: Axis): number {
  return Math.max(a[axis].start, b[axis].start);
}

function shareACell(a: Cell, b: Cell): boolean {
  return AXES.every((axis) => firstShared(a, b, axis) < Math.min(a[axis].end, b[axis].end));
}

/** Moves a child past all the others, which is sure to be free if none of those after it flows. */
function moveToNewTrack(context: RuleContext, grid: GridLayout, cell: Cell): Fix[] {
  const axis = crossAxis(grid.flowAxis);
  const keys = trackKeys(grid.namespace, axis);
  const to = grid.cells.reduce(
    (last, other) => (other === cell ? last : Math.max(last, other[axis].end)),
    0,
  );
  const end = to + cell[axis].end - cell[axis].start;
  const later = grid.cells.slice(grid.cells.indexOf(cell) + 1);
  if (later.some(({ view }) => view.params.specs[axis].index === undefined)) return [];
  const needsCount = end > (grid.declaredCounts[axis] ?? Infinity);
  const raise = needsCount ? setNumber(context, grid, keys.count, { to: end }) : [{ edits: [] }];
  return setNumber(context, cell.view, keys.index, { to }).flatMap(({ title, edits }) =>
    raise.map((count) => ({ title, edits: [...count.edits, ...edits] })),
  );
}

function* collisionsIn(context: RuleContext, grid: GridLayout): Generator<Report> {
  const indexKeys = AXES.map((axis) => trackKeys(grid.namespace, axis).index);
  const earlier = new BoxIndex<Cell>(grid.children.map(({ frame }) => frame));
  for (const cell of grid.cells) {
    const { view } = cell;
    if (view.visibility !== 'visible' || view.approximate) continue;
    const hit = earlier.find(view.frame, (other) => shareACell(cell, other));
    earlier.add(view.frame, cell);
    if (!hit || context.elementOf(hit.item.view) === context.elementOf(view)) continue;
    const [column, row] = AXES.map((axis) => firstShared(cell, hit.item, axis));
    const [width, height] = AXES.map((axis) => context.dp(lengthOf(hit.shared, axis)));
    yield {
      range: context.rangeOf(view, ...indexKeys),
      message: `This view shares row ${row}, column ${column} with ${nameOf(hit.item.view)}, and they overlap by ${width} × ${height}. Give one of them another cell.`,
      related: [{ range: context.rangeOf(hit.item.view), message: 'Already in that cell' }],
      fixes: () => moveToNewTrack(context, grid, cell),
    };
  }
}

export const gridCellCollision: Rule = {
  id: 'GridCellCollision',
  severity: 'warning',
  description:
    'Two visible children of a GridLayout share a cell, and their boxes overlap. A child that names both its row and its column goes there even if the cell is taken, by a span or by a child that was placed automatically.',
  *check(context) {
    for (const grid of context.viewsOf(GridLayout)) yield* collisionsIn(context, grid);
  },
};
