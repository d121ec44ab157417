import { formatAmount, formatPercent } from '../../../analysis/amounts.js';
import { nameOf } from '../../../analysis/view-names.js';
import type { Arrangement } from '../../../engine/containers/constraint/arrange.js';
import type { Chain } from '../../../engine/containers/constraint/chain.js';
import type { Edge, Item, Span } from '../../../engine/containers/constraint/graph.js';
import { chainOf, edgeName, inDp, positionOf, roomBetween, sideName } from './wording.js';

export function explainPlace(item: Item, arrangement: Arrangement): string | undefined {
  if (item.isLine) return explainLine(item, arrangement);
  if (item.isInFlow) return explainFlowMember(item, arrangement);
  if (item.circle) {
    const { centre, radius, angle } = item.circle;
    const middle = centre === arrangement.parent ? 'the parent' : nameOf(centre.view);
    return `its centre is ${inDp(item.horizontal, radius)} from that of ${middle}, at ${formatAmount(angle)}° clockwise from the top`;
  }
  return item.spans.map((span) => explainSpan(span, arrangement)).join('; ');
}

export function explainLine(item: Item, { parent }: Arrangement): string | undefined {
  const { role } = item;
  if (role.kind === 'guideline' && role.guide) {
    const span = item[role.axis];
    const { from, amount } = role.guide;
    if (from !== 'percent')
      return `${inDp(span, amount)} from ${edgeName(parent[role.axis][from])}`;
    return `${formatPercent(amount)} of ${inDp(span, parent[role.axis].length)}: ${inDp(span, span.position)} from ${edgeName(parent[role.axis].low)}`;
  }
  if (role.kind !== 'barrier') return undefined;
  const span = item[role.axis];
  const edges = role.members.map((member) => member[role.side]);
  const outermost = edges.find((edge) => positionOf(edge) + role.margin === span.position);
  if (!outermost) return undefined;
  return `${distance(span, role.margin)} ${edgeName(outermost)}, the outermost of its members`;
}

function explainFlowMember(item: Item, { items }: Arrangement): string | undefined {
  for (const { role, view } of items) {
    const lines = (role.kind === 'flow' && role.plan?.lines) || [];
    const index = lines.findIndex((line) => line.includes(item));
    if (index >= 0)
      return `number ${lines[index].indexOf(item) + 1} in line ${index + 1} of ${lines.length} of ${nameOf(view)}, which replaces its own constraints`;
  }
  return undefined;
}

function distance(span: Span, margin: number): string {
  return margin === 0 ? 'at' : `${inDp(span, margin)} from`;
}

/** `its left is 8dp from the right of @id/icon` */
export function explainTie(edge: Edge): string | undefined {
  const { target, span } = edge;
  if (!target) return undefined;
  const gap = (positionOf(edge) - positionOf(target)) * (edge.side === 'high' ? -1 : 1);
  const usesGoneMargin = target.span.item.isGone && edge.goneMargin !== undefined;
  return `its ${sideName(edge)} is ${distance(span, gap)} ${edgeName(target)}${usesGoneMargin ? ', by its gone margin' : ''}`;
}

function explainSpan(span: Span, arrangement: Arrangement): string {
  const { low, high, item, axis, length } = span;
  if (span.sizing === 'parent') return `${axis}ly it fills the parent`;
  const chain = chainOf(span, arrangement);
  if (chain) return explainChainMember(span, chain);
  const room = roomBetween(low, high);
  if (room && room.length !== length)
    return span.bias === 0.5 || low.target === high.target
      ? `centred ${room.ends}`
      : `${formatPercent(span.bias)} of the ${inDp(span, room.length - length)} to spare ${room.ends} lies ${axis === 'horizontal' ? 'to its left' : 'above it'}`;
  const baseline =
    axis === 'vertical' && item.baselineOffset > 0 ? explainTie(item.baseline) : undefined;
  return (
    baseline ??
    explainTie(low) ??
    explainTie(high) ??
    `with no ${axis} constraint, it stays at the parent's ${sideName(low)}`
  );
}

function explainChainMember(span: Span, { members, head }: Chain): string {
  const inOrder = head === members[0] ? members : members.toReversed();
  const room = roomBetween(members[0].low, members[members.length - 1].high);
  return `number ${inOrder.indexOf(span) + 1} of ${members.length} in a ${head.chainStyle} chain ${room?.ends ?? 'with a loose end'}`;
}
