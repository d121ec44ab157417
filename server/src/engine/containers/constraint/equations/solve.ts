import { AXES } from '../../../core/axis.js';
import { type Chain, chainFrom } from '../chain.js';
import type { Graph, Item, Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import type { Effort } from '../simplex/linear-program.js';
import { constrainChain } from './chains.js';
import { EdgeSystem } from './edge-system.js';
import { constrainBarrier, constrainGuideline } from './lines.js';
import { constrainView } from './views.js';

/**
 * Writes the constraints as equations, solves them, and moves every span to the result. Returns
 * the chains. The order of writing matters: of two requirements that clash, the earlier one holds.
 */
export function solveEquations(graph: Graph, effort: Effort): Chain[] {
  const { parent, items, rtl } = graph;
  const system = new EdgeSystem(graph, effort);
  const placed = items.flatMap(({ spans }) => spans.filter(({ isPlaced }) => isPlaced));
  for (const span of parent.spans) constrainParent(system, span);

  for (const item of items) {
    const { role } = item;
    if (role.kind === 'guideline' && role.guide)
      constrainGuideline(system, item[role.axis], role.guide);
  }
  const order = [...flowsOutsideIn(items), ...items.filter(({ role }) => role.kind !== 'flow')];
  const centres = new Set(items.map(({ circle }) => circle?.centre));
  const chains: Chain[] = [];
  for (const item of order) {
    const { role } = item;
    if (role.kind === 'barrier') constrainBarrier(system, item[role.axis], role);
    if (item.isLine || (isIrrelevant(item) && !centres.has(item))) continue;
    const open = takeGiven(system, item);
    if (open) {
      chains.push(...item.spans.flatMap((span) => chainFrom(span, rtl) ?? []));
      constrainView(system, item, open);
    }
    if (role.kind === 'flow') role.plan?.tieMembers(rtl);
  }
  for (const axis of AXES)
    for (const chain of chains) if (chain.head.axis === axis) constrainChain(system, chain);
  for (const span of parent.spans) wrapAroundPlaced(system, span, placed);

  system.solve();
  for (const item of [parent, ...items]) readBox(system, item);
  return chains;
}

function constrainParent(system: EdgeSystem, span: Span): void {
  const { low, high, wish } = span;
  system.assign(low, 0);
  if (span.sizing === 'fixed')
    system.assign(high, span.isPlaced ? span.length : Math.max(span.length, wish.min));
  else {
    system.equal(high, low, 0, Strength.SHRINK);
    if (wish.min > 0) system.atLeast(high, low, wish.min, Strength.REQUIRED);
    if (wish.max > 0) system.atMost(high, low, wish.max, Strength.REQUIRED);
  }
  span.isPlaced = false;
}

/** A flow ties its members, so it has to come before a flow that is one of them. */
function flowsOutsideIn(items: readonly Item[]): Item[] {
  const flows = items.filter(({ role }) => role.kind === 'flow');
  const ordered = new Set(flows.filter(({ isInFlow }) => !isInFlow));
  for (const { role } of ordered)
    if (role.kind === 'flow')
      for (const member of role.members) if (member.role.kind === 'flow') ordered.add(member);
  return [...new Set([...ordered, ...flows])];
}

function isIrrelevant(item: Item): boolean {
  return (
    item.isGone &&
    item.edges.every(({ followers, span }) => followers.length === 0 && !span.isInBarrier)
  );
}

/** Fixes the spans that need no solving, and returns the rest; nothing if propagation placed both. */
function takeGiven(system: EdgeSystem, item: Item): Span[] | undefined {
  const isDone = item.spans.every(({ isPlaced }) => isPlaced);
  const open = item.spans.filter((span) => {
    const { low, high } = span;
    const parent = system.parentOf(span);
    const fillsParent = span.sizing === 'parent' && parent.sizing === 'fixed';
    if (fillsParent) {
      span.position = low.writtenMargin;
      span.length = Math.max(0, parent.length - low.writtenMargin - high.writtenMargin);
    } else if (!span.isPlaced) return true;
    span.isPlaced = false;
    system.assign(low, span.position);
    system.assign(high, span.position + span.length);
    if (span.axis === 'vertical' && (!fillsParent || item.baselineOffset > 0 || item.isGone))
      system.assign(item.baseline, span.position + item.baselineOffset);
    return false;
  });
  return isDone ? undefined : open;
}

function wrapAroundPlaced(system: EdgeSystem, parent: Span, placed: readonly Span[]): void {
  let farthest: Span | undefined;
  for (const span of placed) {
    if (span.axis !== parent.axis || span.item.isLine || isIrrelevant(span.item)) continue;
    const isFarther = !farthest || (span.high.known ?? 0) > (farthest.high.known ?? 0);
    if (isFarther && system.wrapsAround(span)) farthest = span;
  }
  if (farthest) system.atLeast(parent.high, farthest.high, 0, Strength.STRONG);
}

/** A box that has turned inside out on either axis goes to the corner, empty but for fixed sizes. */
function readBox(system: EdgeSystem, item: Item): void {
  const isInverted =
    !item.isLine && item.spans.some(({ low, high }) => system.pixelOf(high) < system.pixelOf(low));
  for (const span of item.spans) {
    span.position = isInverted ? 0 : system.pixelOf(span.low);
    const solved = isInverted ? 0 : system.pixelOf(span.high) - span.position;
    const { min, max } = span.wish;
    if (item.isGone || item.isLine) span.length = 0;
    else if (span.isFlexible && max > 0 && solved > max) span.length = span.cappedLength = max;
    else span.length = span.sizing === 'fixed' ? Math.max(solved, span.length) : solved;
    if (item.role.kind === 'parent') span.length = Math.max(span.length, min);
  }
}
