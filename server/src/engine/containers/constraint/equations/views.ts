import { float } from '../../../core/arithmetic.js';
import type { Edge, Item, Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import { type EdgeSystem, gapAt } from './edge-system.js';
import { constrainLength, type Give } from './lengths.js';
import { type RatioEffect, ratioEffect } from './proportions.js';
import { type Pulls, rankPulls } from './pulls.js';

const { WEAK, STRONG, REQUIRED } = Strength;

/** States all that one view asks for on the spans that are still open, but for its place in a chain. */
export function constrainView(system: EdgeSystem, item: Item, open: readonly Span[]): void {
  const ratio = ratioEffect(item);
  const { horizontal } = item;
  const isAdrift = !item.isGone && !horizontal.low.target && !horizontal.high.target;
  // Too weak to move anything, but it sways which of two clashing requirements gives way.
  if (isAdrift && system.wrapsAround(horizontal)) pushParent(system, horizontal, WEAK);
  for (const span of open) {
    const followsBaseline = span.axis === 'vertical' && constrainBaseline(system, item);
    constrainSpan(system, span, followsBaseline || item.circle !== undefined, ratio);
  }
  if (ratio !== undefined && ratio.length === undefined) {
    const follower = ratio.follower ?? horizontal;
    system.proportion(follower, ratio.factor, follower.across);
  }
  if (!item.circle) return;
  const { centre, radius, angle } = item.circle;
  const radians = float((float(angle + 90) * Math.PI) / 180);
  offsetMiddle(system, item.vertical, centre.vertical, Math.sin(radians) * radius);
  offsetMiddle(system, item.horizontal, centre.horizontal, Math.cos(radians) * radius);
}

function offsetMiddle(system: EdgeSystem, span: Span, other: Span, back: number): void {
  const terms = [
    [0.5, other.low],
    [0.5, other.high],
    [-0.5, span.low],
    [-0.5, span.high],
  ] as const;
  system.balance(terms, -back);
}

/** Returns whether the baseline decides the view's place. */
function constrainBaseline(system: EdgeSystem, item: Item): boolean {
  const { baseline, baselineOffset, vertical } = item;
  if (baselineOffset <= 0 && !item.isGone) return false;
  system.equal(baseline, vertical.low, baselineOffset, REQUIRED);
  if (!baseline.target) return false;
  system.hold(baseline, REQUIRED);
  if (system.wrapsAround(vertical))
    system.atLeast(system.parentOf(vertical).high, vertical.high, 0, STRONG);
  return true;
}

function constrainSpan(
  system: EdgeSystem,
  span: Span,
  isPlacedOtherwise: boolean,
  ratio?: RatioEffect,
): void {
  const { low, high } = span;
  if (!isPlacedOtherwise && !high.target) {
    if (low.target) system.hold(low, REQUIRED);
    else system.assign(low, span.position);
  }
  const give = constrainLength(system, span, ratio);
  if (isPlacedOtherwise || span.isInChain) {
    if (!span.isTiedOnBothSides) keepInWrap(system, span);
  } else if (low.target && high.target)
    constrainBetween(system, span, [low.target, high.target], give, ratio);
  else {
    system.hold(high, REQUIRED);
    if (!system.wrapsAround(span)) return;
    if (high.target) system.atLeast(low, system.parentOf(span).low, 0, STRONG);
    pushParent(system, span, low.target?.span.item.role.kind === 'barrier' ? REQUIRED : STRONG);
  }
}

/** Makes a wrapping parent reach past the span, unless the span is tied to its far side anyway. */
function pushParent(system: EdgeSystem, span: Span, strength: Strength): void {
  const { high } = span;
  const end = system.parentOf(span).high;
  if (high.target !== end) system.atLeast(end, high, high.target ? high.margin : 0, strength);
}

/** For a span that a circle or a baseline places, or that is the loose end of a chain. */
function keepInWrap(system: EdgeSystem, span: Span): void {
  if (!system.wrapsAround(span)) return;
  const parent = system.parentOf(span);
  system.atLeast(span.low, parent.low, 0, REQUIRED);
  const aligned = span.axis === 'vertical' ? span.item.baseline.target?.span.item : undefined;
  if (!aligned || (aligned.ratio && aligned.spans.every(({ isFlexible }) => isFlexible)))
    system.atLeast(parent.high, span.high, 0, REQUIRED);
}

function constrainBetween(
  system: EdgeSystem,
  span: Span,
  targets: readonly [Edge, Edge],
  give: Give,
  ratio?: RatioEffect,
): void {
  const { low, high, across } = span;
  const [from, to] = targets;
  const parent = system.parentOf(span);
  const wraps = system.wrapsAround(span);
  const isRigid = give.kind === 'rigid';
  const isAnchored = system.isDecided(from) && system.isDecided(to);

  if (isAnchored && isRigid) {
    applyPulls(system, span, targets, { centre: REQUIRED });
    if (wraps) pushParent(system, span, STRONG);
  } else if (isAnchored && give.kind === 'spread' && give.min === 0 && give.max === 0) {
    system.hold(low, REQUIRED);
    system.hold(high, REQUIRED);
  } else if (
    isRigid &&
    from === parent.low &&
    to === parent.high &&
    !across.isFlexible &&
    !across.isInChain
  ) {
    applyPulls(system, span, targets, { centre: REQUIRED, inside: REQUIRED });
  } else {
    const fitsRatio = ratio !== undefined && !ratio.follower;
    const wrapsAcross = system.wrapsAround(across);
    applyPulls(
      system,
      span,
      targets,
      rankPulls({ span, targets, give, fitsRatio, wraps, wrapsAcross }),
    );
    if (!wraps || isInert(span)) return;
    if (from !== parent.low) system.atLeast(low, parent.low, 0, STRONG);
    if (!isRigid && give.min === 0)
      system.atLeast(high, low, 0, give.kind === 'ratio' ? REQUIRED : STRONG);
    pushParent(system, span, STRONG);
  }
}

/** A gone view takes up no room, unless another is tied to its far side. */
function isInert({ item, high }: Span): boolean {
  return item.isGone && high.followers.length === 0;
}

function applyPulls(
  system: EdgeSystem,
  span: Span,
  [from, to]: readonly [Edge, Edge],
  { centre, inside, reach }: Pulls,
): void {
  const { low, high } = span;
  if (centre !== undefined) system.divide(gapAt(low, from), gapAt(high, to), span.bias, centre);
  if (isInert(span)) return;
  if (inside !== undefined) {
    system.atLeast(low, from, low.margin, inside);
    system.atMost(high, to, -high.margin, inside);
  }
  if (reach !== undefined) {
    system.hold(low, reach);
    system.hold(high, reach);
  }
}
