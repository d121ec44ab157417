import type { BarrierRole, Span } from '../graph.js';
import type { Guide } from '../params.js';
import { placeBarrier } from '../propagation.js';
import { Strength } from '../simplex/cost.js';
import type { EdgeSystem } from './edge-system.js';

const { FAINT, MEDIUM, STRONG, REQUIRED } = Strength;

export function constrainGuideline(system: EdgeSystem, span: Span, { from, amount }: Guide): void {
  const line = span.low;
  const parent = system.parentOf(span);
  if (span.isPlaced) system.assign(line, span.position);
  else if (from === 'percent')
    system.balance([
      [-1, line],
      [amount, parent.high],
    ]);
  else system.equal(line, parent[from], from === 'low' ? amount : -amount, REQUIRED);
  span.isPlaced = false;

  if (parent.sizing !== 'content' || from === 'percent') return;
  if (from === 'high') system.atLeast(line, parent.low, 0, STRONG);
  system.atLeast(parent.high, line, 0, STRONG);
}

export function constrainBarrier(system: EdgeSystem, span: Span, barrier: BarrierRole): void {
  if (span.isPlaced || placeBarrier(span, barrier)) {
    system.assign(span.low, span.position);
    system.assign(span.high, span.position);
    span.isPlaced = false;
    return;
  }
  const { side, margin, members } = barrier;
  const opposite = side === 'low' ? 'high' : 'low';
  const line = span[side];
  const holdsFirmly =
    !members.some((member) => member.isFlexible && member.isTiedOnBothSides) &&
    [...span.low.followers, ...span.high.followers].some((edge) => edge.span.isTiedOnBothSides);
  for (const member of members) {
    const edge = member.item.edge(span.axis, side);
    if (!edge) continue;
    const own = edge.target?.span === span ? edge.writtenMargin : 0;
    if (side === 'high') system.atLeast(line, edge, margin + own, REQUIRED);
    else system.atMost(line, edge, margin - own, REQUIRED);
    system.equal(line, edge, margin + own, holdsFirmly ? STRONG : MEDIUM);
  }
  // The members push the line out, and it springs back toward the parent's other side.
  const parent = system.parentOf(span);
  system.equal(span[opposite], line, 0, REQUIRED);
  system.equal(span.low, parent[opposite], 0, MEDIUM);
  system.equal(span.low, parent[side], 0, FAINT);
}
