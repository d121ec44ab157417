import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys, trackName } from '../../../engine/containers/grid/grid-params.js';
import type { Refusal } from '../../../engine/containers/grid/refusals.js';
import { AXES, type Axis } from '../../../engine/core/axis.js';
import { localName } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Report, Rule } from '../../rule.js';
import { countNote, describeSpec, setNumber } from './counts.js';

/** The least count that every child's spec fits. */
function neededCount(grid: GridLayout, axis: Axis): number {
  return grid.children.reduce((count, { params }) => {
    const { index = 0, span } = params.specs[axis];
    return Math.max(count, index + span);
  }, 1);
}

function* negativeCounts(context: RuleContext, grid: GridLayout): Generator<Report> {
  for (const axis of AXES) {
    const count = grid.declaredCounts[axis] ?? 0;
    if (count >= 0) continue;
    const key = trackKeys(grid.namespace, axis).count;
    yield {
      range: context.rangeOf(grid, key),
      message: `${localName(key)} ${count} is negative: GridLayout throws on inflation. Leave it out to let the children decide.`,
      fixes: () => setNumber(context, grid, key, { to: Math.max(1, grid.tracks[axis].count) }),
    };
  }
}

function pastCount(
  context: RuleContext,
  grid: GridLayout,
  { cell: { view }, axis }: Refusal,
): Report {
  const keys = trackKeys(grid.namespace, axis);
  const track = trackName(axis);
  const count = grid.declaredCounts[axis] ?? 0;
  const { index, span } = view.params.specs[axis];
  const blamesIndex = index !== undefined && index >= count;
  const spec = index === undefined ? `a span of ${span}` : describeSpec(track, index, span);
  const hint = index === count && span === 1 ? ` The first ${track} is 0.` : '';
  const fitChild = (): Fix[] => {
    if (!blamesIndex)
      return count > 0 ? setNumber(context, view, keys.span, { to: count - (index ?? 0) }) : [];
    return span <= count ? setNumber(context, view, keys.index, { to: count - span }) : [];
  };
  return {
    range: context.rangeOf(view, ...(blamesIndex ? [keys.index] : [keys.span, keys.index])),
    message:
      `${spec} ${blamesIndex && span === 1 ? 'is past' : 'passes'} ${track}Count ${count}: GridLayout throws on inflation.` +
      `${hint} Raise ${track}Count to ${(index ?? 0) + span}, or keep the view inside it.`,
    related: countNote(context, grid, keys.count, count),
    fixes: () => [
      ...setNumber(context, grid, keys.count, { to: neededCount(grid, axis), verb: 'Raise' }),
      ...fitChild(),
    ],
  };
}

function negativeSpec(
  context: RuleContext,
  grid: GridLayout,
  { cell, axis, fault }: Refusal,
): Report {
  const keys = trackKeys(grid.namespace, axis);
  const { index, span } = cell.view.params.specs[axis];
  const [key, value, least] =
    fault === 'negativeIndex' ? [keys.index, index, 0] : [keys.span, span, 1];
  return {
    range: context.rangeOf(cell.view, key),
    message: `${localName(key)} ${value} is negative: GridLayout throws. Write ${least} or more, or leave it out.`,
    fixes: () => setNumber(context, cell.view, key, { to: least }),
  };
}

export const gridLayout: Rule = {
  id: 'GridLayout',
  severity: 'error',
  description:
    'A row or column spec that GridLayout throws on: an index plus its span passes `rowCount` or `columnCount`, or an index, a span or a count is negative. Indices start at 0, and a child that is gone counts too. A span of zero runs, and so do rows that the grid adds by itself past the count.',
  *check(context) {
    for (const grid of context.viewsOf(GridLayout)) {
      yield* negativeCounts(context, grid);
      for (const refusal of grid.refusals)
        yield (refusal.fault === 'pastCount' ? pastCount : negativeSpec)(context, grid, refusal);
    }
  },
};
