import type { Span } from './graph.js';

/** Spans that are tied to each other in a row, from left to right or from top to bottom. */
export interface Chain {
  readonly members: readonly Span[];
  readonly visible: readonly Span[];
  /** The member whose style and bias count. */
  readonly head: Span;
}

/** The chain that starts at a span, if one does. Android needs its first member tied on both sides. */
export function chainFrom(first: Span, rtl: boolean): Chain | undefined {
  if (!first.low.target || first.low.isLinked || !first.high.isLinked) return undefined;
  const found = new Set([first]);
  let last = first;
  for (const member of found) {
    const next = member.high.target?.span;
    if (next?.low.target?.span === member) found.add(next);
    last = member;
  }
  const members = [...found];
  const visible = members.filter(({ item }) => !item.isGone);
  return { members, visible, head: rtl && first.axis === 'horizontal' ? last : first };
}
