import type { Edge, Role, Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import type { Give } from './lengths.js';

const { MEDIUM, STRONG, STRONGER, REQUIRED } = Strength;

/** The three wishes of a span that is tied on both sides. One that is absent does not apply. */
export interface Pulls {
  /** To share the spare room by its bias. */
  readonly centre?: Strength;
  /** To stay between its targets. */
  readonly inside?: Strength;
  /** To reach both targets. */
  readonly reach?: Strength;
}

interface Surroundings {
  readonly span: Span;
  readonly targets: readonly [Edge, Edge];
  readonly give: Give;
  /** A ratio applies, and neither span leads. */
  readonly fitsRatio: boolean;
  readonly wraps: boolean;
  readonly wrapsAcross: boolean;
}

function stronger(a: Strength, b: Strength): Strength {
  return a > b ? a : b;
}

function touches({ targets }: Surroundings, kind: Role['kind']): boolean {
  return targets.some(({ span }) => span.item.role.kind === kind);
}

/** Which wish gives way to which. These rankings are Android's, and decide every contested layout. */
export function rankPulls(around: Surroundings): Pulls {
  const { span, targets, give, wraps } = around;
  const [from, to] = targets;
  const atBarrier = touches(around, 'barrier');
  const usual = pullsByGive(around);
  const { centre } = usual;
  let { inside, reach } = usual;
  const bound = inside ?? REQUIRED;
  if (inside !== undefined && from === to && !touches(around, 'parent')) inside = reach = undefined;
  if (wraps && inside !== undefined && give.kind === 'rigid' && atBarrier) inside = STRONGER;

  // A member of a barrier is drawn to its targets, or the barrier would let it drift.
  const steadiesBarrier =
    wraps && span.isInBarrier && !atBarrier && to.span.item.role.kind !== 'parent';
  if (steadiesBarrier) reach = STRONGER;
  if (reach === undefined) return { centre, inside };

  const fills = give.kind === 'ratio' || centre === undefined;
  if (fills && (!span.across.isInChain || around.wrapsAcross)) {
    if (atBarrier || touches(around, 'guideline') || span.across.isInChain)
      reach = stronger(reach, STRONG);
    else if (touches(around, 'parent')) reach = stronger(reach, STRONGER);
  }
  if (wraps) {
    if (!steadiesBarrier && bound < reach) reach = bound;
    if (give.followsRatio && !span.across.isInChain && touches(around, 'parent')) reach = MEDIUM;
  }
  return { centre, inside, reach };
}

function pullsByGive(around: Surroundings): Pulls {
  const { kind, min, max } = around.give;
  const atBarrier = touches(around, 'barrier');
  if (kind === 'rigid') return { centre: STRONGER, inside: STRONG, reach: MEDIUM };
  if (kind === 'constrained') return { centre: STRONGER, inside: REQUIRED, reach: MEDIUM };
  if (kind === 'ratio') return pullsUnderRatio(around);
  if (kind === 'spread' && min === 0 && max === 0) return { reach: atBarrier ? MEDIUM : REQUIRED };
  return { centre: STRONGER, inside: STRONG, reach: atBarrier ? MEDIUM : STRONG };
}

function pullsUnderRatio(around: Surroundings): Pulls {
  const { across } = around.span;
  const { min, max, followsRatio } = around.give;
  if (around.fitsRatio) {
    const inChain = around.wraps ? STRONG : MEDIUM;
    return { centre: across.isInChain ? inChain : REQUIRED, inside: REQUIRED, reach: STRONG };
  }
  const yielding = { centre: STRONGER, inside: STRONG, reach: MEDIUM };
  if (followsRatio) {
    const leaderIsFirm = across.sizing === 'percent' || across.sizing === 'constrained';
    return leaderIsFirm ? yielding : { centre: STRONGER, inside: REQUIRED, reach: STRONG };
  }
  if (max > 0) return { ...yielding, reach: STRONG };
  if (min !== 0) return yielding;
  if (!across.isInChain) return { ...yielding, reach: REQUIRED };
  return touches(around, 'parent') ? yielding : { ...yielding, inside: MEDIUM };
}
