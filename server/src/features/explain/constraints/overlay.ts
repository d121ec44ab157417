import { formatAmount, formatPercent } from '../../../analysis/amounts.js';
import type { Arrangement } from '../../../engine/containers/constraint/arrange.js';
import { takesWeight } from '../../../engine/containers/constraint/equations/chains.js';
import type { Edge, Item, Span } from '../../../engine/containers/constraint/graph.js';
import { type Axis, crossAxis } from '../../../engine/core/axis.js';
import type { OverlayMark } from '../../../protocol.js';
import { shareMarks } from '../marks.js';
import { inDp, positionOf } from './wording.js';

type Point = readonly [number, number];

/** An arrow for each constraint, dashed in a chain; a line for each guideline and barrier. */
export function markConstraints(arrangement: Arrangement): OverlayMark[] {
  const { parent, items, chains } = arrangement;
  const { padding } = parent.view;
  const pointAt = (axis: Axis, along: number, across: number): Point =>
    axis === 'horizontal'
      ? [padding.left + along, padding.top + across]
      : [padding.left + across, padding.top + along];
  const middleOf = ({ horizontal, vertical }: Item): Point =>
    pointAt('horizontal', middle(horizontal), middle(vertical));

  function markTie(edge: Edge): OverlayMark[] {
    const { span, target, margin } = edge;
    if (!target) return [];
    const across = middle(span.across);
    const [start, end] = [positionOf(edge), positionOf(target)];
    const from = pointAt(span.axis, start, across);
    const to = pointAt(span.axis, end, nearestOn(target, across));
    const marks: OverlayMark[] = [];
    if (from[0] !== to[0] || from[1] !== to[1])
      marks.push({ kind: 'arrow', from, to, dashed: edge.isLinked });
    if (margin !== 0)
      marks.push({
        kind: 'label',
        at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2],
        text: inDp(span, margin),
      });
    return marks;
  }

  function markLine(item: Item, axis: Axis): OverlayMark[] {
    const { role } = item;
    const { position } = item[axis];
    const { length } = parent[crossAxis(axis)];
    const line = { from: pointAt(axis, position, 0), to: pointAt(axis, position, length) };
    const guide = role.kind === 'guideline' ? role.guide : undefined;
    const text = !guide
      ? role.kind
      : guide.from === 'percent'
        ? formatPercent(guide.amount)
        : inDp(item[axis], guide.amount);
    return [
      { kind: 'line', ...line, dashed: role.kind === 'guideline' },
      { kind: 'label', at: pointAt(axis, position, length / 2), text },
    ];
  }

  const marks = items.flatMap((item): OverlayMark[] => {
    if (item.role.kind === 'guideline' || item.role.kind === 'barrier')
      return markLine(item, item.role.axis);
    if (item.isGone || item.isInFlow) return [];
    if (item.circle)
      return [{ kind: 'arrow', from: middleOf(item), to: middleOf(item.circle.centre) }];
    return item.edges.flatMap(markTie);
  });
  for (const { item, wish } of chains.flatMap(({ visible }) => visible.filter(takesWeight))) {
    const weight = wish.weight ? `weight ${formatAmount(wish.weight)}` : undefined;
    marks.push(...shareMarks(item.view, weight));
  }
  return marks;
}

function middle({ position, length }: Span): number {
  return position + length / 2;
}

/** The point along an edge that is closest to `across`. Lines have no ends. */
function nearestOn({ span }: Edge, across: number): number {
  if (span.item.isLine || span.item.role.kind === 'parent') return across;
  const { position, length } = span.across;
  return Math.max(position, Math.min(position + length, across));
}
