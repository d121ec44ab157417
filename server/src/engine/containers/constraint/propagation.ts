import { float, toInt } from '../../core/arithmetic.js';
import { AXES, type Axis } from '../../core/axis.js';
import type { BarrierRole, Edge, Graph, Item, Span } from './graph.js';
import { isLoose, type Measurer } from './measurer.js';
import type { Guide } from './params.js';

/**
 * Places whatever follows from edges that are already known, outward from the parent's sides and
 * the guidelines. Most layouts need nothing more; the rest is left to the equations.
 */
export function propagate(graph: Graph, measurer: Measurer): void {
  for (const axis of AXES) {
    const parent = graph.parent[axis];
    parent.low.known = 0;
    if (parent.sizing === 'fixed') place(parent, 0, parent.length);
    const guidelines = graph.items.filter((item) => placeGuideline(item, axis, parent));
    spreadFrom([...guidelines.map((item) => item[axis]), parent], measurer);
    for (const item of graph.items) {
      const { role } = item;
      if (role.kind === 'barrier' && role.axis === axis && placeBarrier(item[axis], role))
        spreadFrom([item[axis]], measurer);
    }
  }
}

/** Whether both of its lengths can be told by now; with a ratio, one is enough. */
export function isMeasurable(item: Item): boolean {
  const isDecided = (span: Span): boolean =>
    span.sizing === 'fixed' ||
    span.sizing === 'content' ||
    span.isKnown ||
    isLoose(span) ||
    (span.sizing === 'constrained' && (roomFor(span) ?? -Infinity) >= span.length);
  return item.ratio ? item.spans.some(isDecided) : item.spans.every(isDecided);
}

/** Succeeds once all of its members are known. If all are gone and do not count, it goes to the left or top. */
export function placeBarrier(span: Span, barrier: BarrierRole): boolean {
  const { members, side, margin, namesSiblings } = barrier;
  const isSettled = (member: Span): boolean =>
    member.item.isLine ? member.isPlaced : member.isKnown;
  if (!namesSiblings || !members.every(isSettled)) return false;
  const positions = members.map((member) => member[side].known ?? 0);
  const outermost = positions.length === 0 ? 0 : Math[side === 'low' ? 'min' : 'max'](...positions);
  if (span.isKnown) span.isPlaced = true;
  else place(span, outermost + margin, 0);
  return true;
}

function place(span: Span, position: number, length: number): void {
  span.position = span.low.known = position;
  span.length = length;
  span.high.known = position + length;
  span.isPlaced = true;
  const { baseline, baselineOffset } = span.item;
  // A view that is yet to be measured has its baseline at its top.
  if (span.axis === 'vertical' && baselineOffset >= 0) baseline.known = position + baselineOffset;
}

function placeGuideline(item: Item, axis: Axis, parent: Span): boolean {
  const { role } = item;
  if (role.kind !== 'guideline' || role.axis !== axis || !role.guide) return false;
  if (role.guide.from !== 'low' && !parent.isKnown) return false;
  place(item[axis], guidePosition(role.guide, parent.length), 0);
  return true;
}

function guidePosition({ from, amount }: Guide, parentLength: number): number {
  if (from === 'percent') return share(amount, parentLength);
  return from === 'low' ? amount : parentLength - amount;
}

function share(fraction: number, length: number): number {
  return toInt(float(0.5 + float(fraction * length)));
}

function spreadFrom(sources: readonly Span[], measurer: Measurer): void {
  const measureIfReady = (item: Item): void => {
    if (measurer.awaitsMeasure(item) && isMeasurable(item)) measurer.measureWithKnown(item);
  };
  const placed = [...sources];
  for (const source of placed) {
    const edges = [source.low, source.high];
    if (source.axis === 'vertical') edges.push(source.item.baseline);
    for (const edge of edges) {
      if (edge.known === undefined) continue;
      for (const follower of edge.followers) {
        const { span } = follower;
        measureIfReady(span.item);
        if (span.isKnown) continue;
        tryToPlace(follower, edge.known, measurer);
        if (!span.isKnown) continue;
        measureIfReady(span.item);
        placed.push(span);
      }
    }
  }
}

/** `anchor` is where the edge's target lies. */
function tryToPlace(edge: Edge, anchor: number, measurer: Measurer): void {
  const { span, side, margin } = edge;
  const { item, length } = span;
  if (span.isFlexible && !isMeasurable(item)) stretch(span);
  else if (measurer.awaitsMeasure(item)) return;
  else if (side === 'baseline') {
    if (edge.target?.side === 'baseline' && item.baselineOffset > 0)
      place(span, anchor + margin - item.baselineOffset, length);
  } else if (span.isTiedOnBothSides) centre(span);
  else place(span, side === 'low' ? anchor + margin : anchor - margin - length, length);
}

/** The distance between a span's two targets less its margins, if both are known. */
function roomFor({ low, high }: Span): number | undefined {
  const [from, to] = [low.target?.known, high.target?.known];
  return from === undefined || to === undefined ? undefined : to - high.margin - from - low.margin;
}

function startOfRoom({ low }: Span): number {
  return (low.target?.known ?? 0) + low.margin;
}

function stretch(span: Span): void {
  const { item, wish } = span;
  const room = roomFor(span);
  if (room === undefined || room < 0 || span.isInChain || item.isInFlow) return;
  if (wish.min < 0 || wish.max < 0) return;
  if (!item.isGone && (span.sizing !== 'spread' || item.ratio)) return;
  const length = item.isGone ? 0 : span.limit(room);
  place(span, startOfRoom(span) + share(span.bias, room - length), length);
}

function centre(span: Span): void {
  const { low, high, length } = span;
  const between = roomFor(span);
  if (between === undefined || span.isInChain) return;
  // Round a single line, neither the margins nor the bias count.
  const line = low.target?.known === high.target?.known ? low.target?.known : undefined;
  const [start, room, bias] =
    line === undefined ? [startOfRoom(span), between, span.bias] : [line, 0, 0.5];
  const spare = Math.abs(room) - length;
  const offset = spare > 0 ? share(bias, spare) : toInt(float(bias * spare));
  // Between targets that have crossed, the view turns inside out, and Android then empties its box.
  if (room >= 0) place(span, start + offset, length);
  else place(span, span.axis === 'horizontal' ? start + offset : start - offset, -length);
}
