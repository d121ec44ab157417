import { float } from '../../../core/arithmetic.js';
import type { Chain } from '../chain.js';
import type { Edge, Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import { type EdgeSystem, gapAt } from './edge-system.js';
import { ratioEffect } from './proportions.js';

const { WEAK, MEDIUM, STRONG, STRONGER, STRONGEST, REQUIRED } = Strength;

/** Past this many members, weighing each gap by itself takes too long, and the inner gaps are simply equal. */
const MAX_WEIGHED = 24;

/** What the two ends of a chain are tied to. */
interface Ends {
  readonly from?: Edge;
  readonly to?: Edge;
}

export function constrainChain(system: EdgeSystem, chain: Chain): void {
  const { members, visible, head } = chain;
  const ends = { from: members[0].low.target, to: members.at(-1)?.high.target };
  const weighed = new Set(
    isLong(chain) ? [visible[0], visible[1], visible.find(stretches)] : members,
  );
  for (const member of members) {
    if (weighed.has(member)) followPrevious(system, chain, member);
    else if (member.item.isGone) system.hold(member.low, REQUIRED);
  }
  closeChain(system, chain);
  shareByWeight(system, visible.filter(takesWeight));
  if (visible.length === 0) return;
  if (visible.length === 1 || head.chainStyle === 'packed') {
    centreAll(system, visible, ends, head.bias, STRONGEST);
    return;
  }
  if (head.chainStyle === 'spread') spread(system, chain, ends);
  else spreadInside(system, chain, ends);
  centreAll(system, visible, { from: visible[0].low.target, to: ends.to }, 0.5, STRONG);
}

/** Whether it shares the chain's spare room with the others of its kind. */
export function takesWeight(span: Span): boolean {
  const effect = ratioEffect(span.item);
  return span.sizing === 'spread' && effect?.length === undefined;
}

function isLong({ visible, head }: Chain): boolean {
  return visible.length > MAX_WEIGHED && head.chainStyle !== 'packed';
}

function stretches({ sizing, item }: Span): boolean {
  return sizing === 'spread' && (!item.ratio || item.isGone);
}

function followPrevious(system: EdgeSystem, { members, visible, head }: Chain, member: Span): void {
  const { low, high } = member;
  const parent = system.parentOf(member);
  const [isFirst, leads] = [member === members[0], member === visible[0]];
  if (low.target) {
    const margin = low.margin + (isFirst ? 0 : low.target.margin);
    let pull: Strength = stretches(member) ? STRONG : MEDIUM;
    if (head.chainStyle === 'packed')
      pull = leads && member.isInBarrier ? STRONG : isFirst || leads ? WEAK : REQUIRED;
    system.atLeast(low, low.target, margin, leads ? STRONGER : REQUIRED);
    system.equal(low, low.target, margin, pull);
  }
  if (parent.sizing !== 'content') return;
  if (member.isFlexible && !member.item.isGone) system.atLeast(high, low, 0, STRONG);
  system.atLeast(low, parent.low, 0, REQUIRED);
}

function closeChain(system: EdgeSystem, { members, visible, head }: Chain): void {
  const parent = system.parentOf(head);
  const end = members[members.length - 1].high;
  const shown = visible.at(-1);
  if (shown && end.target) {
    if (shown.high.target?.span === parent) {
      if (head.chainStyle === 'packed') system.hold(shown.high, MEDIUM);
      else if (stretches(shown)) system.hold(shown.high, STRONG);
    }
    system.atMost(shown.high, end.target, -shown.high.margin, STRONGER);
  }
  if (parent.sizing === 'content') system.atLeast(parent.high, end, end.margin, REQUIRED);
}

/** Where only some have a weight, those without one get what is left, which is mostly nothing. */
function shareByWeight(system: EdgeSystem, sharers: readonly Span[]): void {
  if (sharers.length < 2) return;
  const isWeighted = sharers.some(({ wish }) => wish.weight !== undefined);
  const total = sharers.reduce((sum, { wish }) => float(sum + (wish.weight ?? 0)), 0);
  const shareOf = ({ wish }: Span): number => (isWeighted ? float((wish.weight ?? 0) / total) : 1);
  let previous: Span | undefined;
  for (const span of sharers) {
    const { weight } = span.wish;
    if (isWeighted && !weight) {
      system.equal(span.high, span.low, 0, weight === 0 ? REQUIRED : MEDIUM);
      continue;
    }
    if (previous) system.proportion(previous, float(shareOf(previous) / shareOf(span)), span);
    previous = span;
  }
}

function centreAll(
  system: EdgeSystem,
  visible: readonly Span[],
  { from, to }: Ends,
  bias: number,
  strength: Strength,
): void {
  const last = visible[visible.length - 1];
  if (from && to) system.divide(gapAt(visible[0].low, from), gapAt(last.high, to), bias, strength);
}

/** When every member stretches, there is no room left to argue over. */
function evenness({ members }: Chain, otherwise: Strength): Strength {
  const fills = (span: Span): boolean =>
    !span.item.isGone && (span.sizing === 'percent' || takesWeight(span));
  return members.every(fills) ? REQUIRED : otherwise;
}

function spread(system: EdgeSystem, chain: Chain, ends: Ends): void {
  const { visible } = chain;
  const strength = evenness(chain, STRONG);
  visible.forEach(({ low, high }, index) => {
    const previous = index > 0 ? visible[index - 1].high : undefined;
    const next = visible.at(index + 1)?.low;
    const [from, to] = [previous ?? ends.from, next ?? ends.to];
    if (!from || !to) return;
    const before = gapAt(low, from, low.margin + (previous?.margin ?? 0));
    system.divide(
      before,
      gapAt(high, to, high.margin + (next?.margin ?? 0)),
      0.5,
      previous && next && isLong(chain) ? REQUIRED : strength,
    );
  });
}

function spreadInside(system: EdgeSystem, chain: Chain, { from, to }: Ends): void {
  const { visible } = chain;
  const strength = isLong(chain) ? REQUIRED : evenness(chain, MEDIUM);
  const lastIndex = visible.length - 1;
  for (let index = 1; index < lastIndex; index++) {
    const { low, high } = visible[index];
    const [previous, next] = [visible[index - 1].high, visible[index + 1].low];
    // The gap counts from a gone member in between, if there is one.
    const start = index + 1 < lastIndex ? (next.target ?? high) : high;
    const after = { from: start, to: next, margin: high.margin + next.margin };
    system.divide(gapAt(low, previous, low.margin + previous.margin), after, 0.5, strength);
  }
  if (from) system.hold(visible[0].low, STRONG, from);
  if (to) system.hold(visible[lastIndex].high, STRONG, to);
}
