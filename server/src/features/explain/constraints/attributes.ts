import { nameOf } from '../../../analysis/view-names.js';
import type { Arrangement } from '../../../engine/containers/constraint/arrange.js';
import type { Item, Span } from '../../../engine/containers/constraint/graph.js';
import type { ConstraintParams } from '../../../engine/containers/constraint/params.js';
import { sizeName } from '../../../engine/core/axis.js';
import { explainLine, explainPlace, explainTie } from './place.js';
import { explainPercent, explainRatio, explainShare } from './size.js';
import { chainOf, inDp, positionOf, roomBetween, sideName } from './wording.js';

const NAME = /^app:layout_constraint([A-Za-z]+)(?:_(\w+))?$/;

/** What one of a child's `layout_constraint` attributes came to, or why it has no effect. */
export function explainAttribute(
  item: Item,
  params: ConstraintParams,
  key: string,
  arrangement: Arrangement,
): string | undefined {
  const [, subject = '', property = ''] = (NAME.exec(key) ?? []) as (string | undefined)[];
  if (subject === 'Guide') return explainLine(item, arrangement);
  if (item.isGone) return undefined;
  if (subject.startsWith('Circle')) return item.circle && explainPlace(item, arrangement);
  if (subject === 'DimensionRatio') return explainOwnRatio(item);
  if (property.startsWith('to')) return explainLink(item, params, key);

  const span = subject === 'Horizontal' || subject === 'Width' ? item.horizontal : item.vertical;
  const needsZero = `no effect: the ${sizeName(span.axis)} is not 0dp`;
  const withLength = (reason: string | undefined): string | undefined =>
    reason && `${inDp(span, span.length)}: ${reason}`;
  if (property === 'percent') return withLength(explainPercent(span, arrangement)) ?? needsZero;
  if (property === 'bias') return explainBias(span, arrangement);
  if (property !== 'weight' && property !== 'chainStyle') return undefined;
  const chain = chainOf(span, arrangement);
  if (!chain) return `no effect: the view is in no ${span.axis} chain`;
  if (property === 'weight') return withLength(explainShare(span, arrangement)) ?? needsZero;
  return chain.head === span
    ? `the style of a chain of ${chain.members.length} views`
    : `no effect: the chain takes its style from its head, ${nameOf(chain.head.item.view)}`;
}

function explainOwnRatio(item: Item): string {
  if (!item.ratio) return 'no effect: a ratio is a number, or width:height';
  const follower = item.spans.find(explainRatio);
  if (!follower) return 'no effect: neither size is 0dp';
  return `${sizeName(follower.axis)} ${inDp(follower, follower.length)}: ${explainRatio(follower)}`;
}

function explainLink(item: Item, params: ConstraintParams, key: string): string | undefined {
  if (item.isInFlow) return 'no effect: a Flow places this view';
  if (params.circle) return 'no effect: a circle constraint places this view';
  if (params.baseline?.key === key)
    return item.baselineOffset > 0
      ? explainTie(item.baseline)
      : 'no effect: this view has no baseline';
  for (const span of item.spans) {
    const side =
      span.wish.low?.key === key ? 'low' : span.wish.high?.key === key ? 'high' : undefined;
    if (!side) continue;
    if (span.axis === 'vertical' && item.baseline.target)
      return 'no effect: the baseline constraint takes its place';
    return (
      explainTie(span[side]) ?? `no effect: its target is no sibling with a ${span.axis} position`
    );
  }
  return 'no effect: another constraint of this view takes its place';
}

function explainBias(span: Span, arrangement: Arrangement): string | undefined {
  const chain = chainOf(span, arrangement);
  if (chain && chain.head !== span)
    return `no effect: the chain takes its bias from its head, ${nameOf(chain.head.item.view)}`;
  if (chain && span.chainStyle !== 'packed' && chain.visible.length > 1)
    return 'no effect: only a packed chain has a bias';
  const { low } = chain?.members[0] ?? span;
  const { high } = chain?.members.at(-1) ?? span;
  if (!roomBetween(low, high) || !low.target || !high.target)
    return 'no effect: a bias needs a constraint on both sides';
  const before = positionOf(low) - positionOf(low.target) - low.margin;
  const after = positionOf(high.target) - high.margin - positionOf(high);
  if (before === 0 && after === 0) return 'no effect: there is no room to spare';
  return `${inDp(span, before)} to spare at the ${sideName(low)}, ${inDp(span, after)} at the ${sideName(high)}`;
}
