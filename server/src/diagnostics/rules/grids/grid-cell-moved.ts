import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys, trackName } from '../../../engine/containers/grid/grid-params.js';
import type { Cell } from '../../../engine/containers/grid/placement.js';
import { AXES, crossAxis } from '../../../engine/core/axis.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Report, Rule } from '../../rule.js';
import { countNote, setNumber } from './counts.js';

/** Naming the other index too keeps a child in its row: after the others there, if the count allows. */
function keepInTrack(context: RuleContext, grid: GridLayout, cell: Cell, named: number): Fix[] {
  const { flowAxis } = grid;
  const across = crossAxis(flowAxis);
  const keys = trackKeys(grid.namespace, flowAxis);
  const namedEnd = named + cell[across].end - cell[across].start;
  const to = grid.cells
    .slice(0, grid.cells.indexOf(cell))
    .filter((other) => other[across].start < namedEnd && other[across].end > named)
    .reduce((free, other) => Math.max(free, other[flowAxis].end), 0);
  const end = to + cell.view.params.specs[flowAxis].span;
  const pins = setNumber(context, cell.view, keys.index, { to });
  if (end <= (grid.declaredCounts[flowAxis] ?? 0)) return pins;
  return setNumber(context, grid, keys.count, { to: end, verb: 'Raise' }).flatMap(
    ({ title, edits }) => pins.map((pin) => ({ title, edits: [...edits, ...pin.edits] })),
  );
}

/** Both indices are needed: with the row alone, the search would move the child on again. */
function acceptCell(context: RuleContext, grid: GridLayout, cell: Cell): Fix[] {
  const [column, row] = AXES.map((axis) => {
    if (cell[axis].end > (grid.declaredCounts[axis] ?? Infinity)) return undefined;
    const key = trackKeys(grid.namespace, axis).index;
    return setNumber(context, cell.view, key, { to: cell[axis].start }).at(0);
  });
  const title = `Name the cell that it gets: row ${cell.vertical.start}, column ${cell.horizontal.start}`;
  return column && row ? [{ title, edits: [...row.edits, ...column.edits] }] : [];
}

function* movesIn(context: RuleContext, grid: GridLayout): Generator<Report> {
  const { flowAxis, cells } = grid;
  const across = crossAxis(flowAxis);
  const [track, crossTrack] = [trackName(across), trackName(flowAxis)];
  const count = grid.declaredCounts[flowAxis] ?? 0;
  const key = trackKeys(grid.namespace, across).index;
  for (const [index, cell] of cells.entries()) {
    const named = cell.view.params.specs[across].index;
    const given = cell[across].start;
    if (named === undefined || named < 0 || named === given) continue;
    // Past the count, the grid throws before it places anything.
    if (named >= (grid.declaredCounts[across] ?? Infinity)) continue;
    const { span } = cell.view.params.specs[flowAxis];
    const from = cells[index - 1][flowAxis].end;

    yield {
      range: context.rangeOf(cell.view, key),
      message:
        `GridLayout puts this view in ${track} ${given}, not ${named}: it looks for ${span === 1 ? `a free ${crossTrack}` : `${span} free ${crossTrack}s`} ` +
        `from ${crossTrack} ${from}, where the view before ends, and finds no room within ${crossTrack}Count ${count}. Name its ${crossTrack} too, or raise ${crossTrack}Count.`,
      related: countNote(context, grid, trackKeys(grid.namespace, flowAxis).count, count),
      fixes: () => [...keepInTrack(context, grid, cell, named), ...acceptCell(context, grid, cell)],
    };
  }
}

export const gridCellMoved: Rule = {
  id: 'GridCellMoved',
  severity: 'warning',
  description:
    'A child of a GridLayout names a row (a column, in a vertical grid) that has no room left for its span, so it is moved on without a word. The search starts where the child before ends, even if that child is in another row.',
  *check(context) {
    for (const grid of context.viewsOf(GridLayout)) yield* movesIn(context, grid);
  },
};
