import { WRAP_CONTENT } from '../../../core/measure-spec.js';
import type { Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import type { EdgeSystem } from './edge-system.js';
import type { RatioEffect } from './proportions.js';

/** How the length of a span may still change, once `constrainLength` has had its say. */
export interface Give {
  readonly kind: 'rigid' | 'spread' | 'constrained' | 'percent' | 'ratio';
  /** In pixels; zero for none. */
  readonly min: number;
  readonly max: number;
  /** The view's ratio decides this span, alone or together with the other. */
  readonly followsRatio: boolean;
}

/** States what a span's own attributes say of its length. */
export function constrainLength(system: EdgeSystem, span: Span, ratio?: RatioEffect): Give {
  const { item, wish, low, high, cappedLength } = span;
  const followsRatio =
    ratio !== undefined && ratio.length === undefined && (ratio.follower ?? span) === span;
  const derived = ratio?.follower === span ? ratio.length : undefined;
  const length = Math.max(0, span.length);
  const rigid = (exact: number): Give => {
    system.equal(high, low, exact, Strength.REQUIRED);
    return { kind: 'rigid', min: 0, max: 0, followsRatio };
  };
  span.cappedLength = undefined;
  if (item.isGone || !span.isFlexible || cappedLength !== undefined || derived !== undefined)
    return rigid(cappedLength ?? derived ?? length);

  const sizing = span.sizing as 'spread' | 'constrained' | 'percent';
  const kind = followsRatio || (ratio && sizing === 'spread') ? 'ratio' : sizing;
  if (!span.isTiedOnBothSides && (kind === 'spread' || kind === 'constrained'))
    return rigid(span.limit(length));

  const [min, max] = [wish.min, wish.max].map((limit) => (limit === WRAP_CONTENT ? length : limit));
  const wraps = system.wrapsAround(span);
  if (min > 0) system.atLeast(high, low, min, Strength.REQUIRED);
  if (max > 0 && !(wraps && kind === 'constrained'))
    system.atMost(high, low, max, Strength.REQUIRED);
  if (kind === 'percent') system.proportion(span, wish.percent, system.parentOf(span));
  if (kind === 'constrained') {
    const content = Math.min(Math.max(length, min), max > 0 ? max : Infinity);
    system.equal(high, low, content, wraps ? Strength.REQUIRED : Strength.STRONG);
    if (!wraps) system.atMost(high, low, content, Strength.REQUIRED);
  }
  return { kind: kind === 'percent' && wraps ? 'rigid' : kind, min, max, followsRatio };
}
