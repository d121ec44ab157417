import { nameOf } from '../../../analysis/view-names.js';
import type { Arrangement } from '../../../engine/containers/constraint/arrange.js';
import type { Chain } from '../../../engine/containers/constraint/chain.js';
import type { Edge, Span } from '../../../engine/containers/constraint/graph.js';
import { dp } from '../explainer.js';

const SIDES = {
  horizontal: { low: 'left', high: 'right', baseline: 'baseline' },
  vertical: { low: 'top', high: 'bottom', baseline: 'baseline' },
};

export function sideName({ span, side }: Pick<Edge, 'span' | 'side'>): string {
  return SIDES[span.axis][side];
}

/** `the parent's left`, `the bottom of @id/title`, or a guideline's name alone. */
export function edgeName(edge: Edge): string {
  const { role, view, isLine, isGone } = edge.span.item;
  if (role.kind === 'parent') return `the parent's ${sideName(edge)}`;
  if (isLine) return `${view.id ? `${role.kind} ` : ''}${nameOf(view)}`;
  return `the ${sideName(edge)} of ${nameOf(view)}${isGone ? ' (gone)' : ''}`;
}

/** From inside the parent's padding. */
export function positionOf({ span, side }: Edge): number {
  if (span.item.role.kind === 'parent') return side === 'high' ? span.length : 0;
  return (
    span.position +
    (side === 'baseline' ? span.item.baselineOffset : side === 'high' ? span.length : 0)
  );
}

/** The room from one edge's target to another's, inside their margins, and its description. */
export function roomBetween(low: Edge, high: Edge): { length: number; ends: string } | undefined {
  if (!low.target || !high.target) return undefined;
  return {
    length: positionOf(high.target) - high.margin - positionOf(low.target) - low.margin,
    ends: `between ${edgeName(low.target)} and ${edgeName(high.target)}`,
  };
}

export function chainOf(span: Span, { chains }: Arrangement): Chain | undefined {
  return chains.find(({ members }) => members.includes(span));
}

export function inDp({ item }: Span, pixels: number): string {
  return dp(item.view, pixels);
}
