import { float, toInt } from '../../../core/arithmetic.js';
import type { Item, Span } from '../graph.js';

/** What a ratio comes to: `follower = factor × the other span`. */
export interface RatioEffect {
  /** Absent when neither span leads, and the view is to be as large as fits. */
  readonly follower?: Span;
  readonly factor: number;
  /** The follower's length, where the other span is settled and no equation is needed. */
  readonly length?: number;
}

export function ratioEffect(item: Item): RatioEffect | undefined {
  const { ratio, horizontal, vertical } = item;
  if (!ratio || item.isGone) return undefined;
  const named = ratio.follower && item[ratio.follower];
  const open = item.spans.filter(({ sizing }) => sizing === 'spread');
  const follower =
    open.length === 2 ? chooseFollower(horizontal, vertical, named) : (open.at(0) ?? named);
  const factor = follower === vertical && !named ? float(1 / ratio.value) : ratio.value;
  if (follower && open.length === 1 && !follower.across.isFlexible)
    return { follower, factor, length: toInt(float(factor * follower.across.length)) };
  return { follower, factor };
}

/** A span that is not tied on both sides cannot lead. */
function chooseFollower(horizontal: Span, vertical: Span, named?: Span): Span | undefined {
  if (named) return named.across.isTiedOnBothSides ? named : named.across;
  if (horizontal.isTiedOnBothSides !== vertical.isTiedOnBothSides)
    return horizontal.isTiedOnBothSides ? vertical : horizontal;
  return [horizontal, vertical].find(({ wish, across }) => wish.min > 0 && across.wish.min === 0);
}
