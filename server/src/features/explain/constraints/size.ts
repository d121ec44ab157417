import { counted, formatAmount, formatPercent } from '../../../analysis/amounts.js';
import type { Arrangement } from '../../../engine/containers/constraint/arrange.js';
import { takesWeight } from '../../../engine/containers/constraint/equations/chains.js';
import { ratioEffect } from '../../../engine/containers/constraint/equations/proportions.js';
import type { Span } from '../../../engine/containers/constraint/graph.js';
import { isLoose } from '../../../engine/containers/constraint/measurer.js';
import { sizeName } from '../../../engine/core/axis.js';
import { chainOf, inDp, roomBetween } from './wording.js';

/** Nothing where the constraints had no say. */
export function explainSize(span: Span, arrangement: Arrangement): string | undefined {
  const { item, sizing, axis, wish, length } = span;
  if (item.isGone || item.isLine) return undefined;
  const size = sizeName(axis);
  if (wish.max > 0 && length === wish.max)
    return `held at its maximum ${size} of ${inDp(span, length)}`;
  if (wish.min > 0 && length === wish.min)
    return `held at its minimum ${size} of ${inDp(span, length)}`;
  if (item.role.kind === 'flow' && sizing === 'content') {
    const count = item.role.plan?.lines.length ?? 0;
    return `the room that its members take in ${counted(count, 'line')}`;
  }
  if (sizing === 'parent')
    return `match_parent: the parent's ${size} less margins, whatever its constraints say`;
  if (!span.isFlexible) return undefined;
  return (
    explainRatio(span) ??
    explainPercent(span, arrangement) ??
    explainShare(span, arrangement) ??
    explainRoom(span, arrangement)
  );
}

export function explainRatio(span: Span): string | undefined {
  const effect = ratioEffect(span.item);
  if (!effect || !span.isFlexible) return undefined;
  const { across } = span;
  if (effect.follower)
    return effect.follower === span
      ? `its ratio makes it ${formatAmount(effect.factor)} times its ${sizeName(across.axis)} of ${inDp(span, across.length)}`
      : undefined;
  return `as large as fits its constraints at a ratio of ${formatAmount(effect.factor)} to 1`;
}

export function explainPercent(span: Span, { parent }: Arrangement): string | undefined {
  if (span.sizing !== 'percent') return undefined;
  return `${formatPercent(span.wish.percent)} of the ${inDp(span, parent[span.axis].length)} inside the parent`;
}

export function explainShare(span: Span, arrangement: Arrangement): string | undefined {
  const sharers = chainOf(span, arrangement)?.visible.filter(takesWeight);
  if (!sharers?.includes(span)) return undefined;
  const left = `the ${inDp(
    span,
    sharers.reduce((sum, { length }) => sum + length, 0),
  )} left in its chain`;
  const total = sharers.reduce((sum, { wish }) => sum + (wish.weight ?? 0), 0);
  if (sharers.length === 1) return `all of ${left}`;
  if (total === 0) return `one of ${sharers.length} equal shares of ${left}`;
  const { weight } = span.wish;
  return weight
    ? `weight ${formatAmount(weight)} of ${formatAmount(total)} of ${left}`
    : `it has no weight, and the members that have one take ${left}`;
}

function explainRoom(span: Span, arrangement: Arrangement): string | undefined {
  const size = sizeName(span.axis);
  if (isLoose(span)) return `0dp with no constraint on one side, so it takes its content's ${size}`;
  if (chainOf(span, arrangement)) return `its content's ${size}, as far as its chain has room`;
  const room = roomBetween(span.low, span.high);
  if (!room) return undefined;
  if (room.length < 0)
    return `there is no room ${room.ends}: they overlap by ${inDp(span, -room.length)}`;
  const between = `the ${inDp(span, room.length)} ${room.ends}`;
  return span.length === room.length
    ? `fills ${between}`
    : `its content's ${size}, within ${between}`;
}
