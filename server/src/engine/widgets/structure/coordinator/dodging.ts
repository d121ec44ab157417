import { type Axis, type Box, leading, offsetBox, trailing } from '../../../core/axis.js';
import { absoluteGravity, Gravity } from '../../../core/gravity.js';
import { drawnBox } from '../relatives.js';
import type { Member } from './member.js';

const EDGES = {
  horizontal: [Gravity.LEFT, Gravity.RIGHT],
  vertical: [Gravity.TOP, Gravity.BOTTOM],
} as const;

/** The edge that a child says it covers, as a gravity. */
export function occupiedEdge({ view, parent }: Member): number {
  return absoluteGravity(view.params.insetEdge, parent.rtl);
}

export function dodges({ view, behavior, parent }: Member, edge: number): boolean {
  const edges = view.params.dodgedEdges || (behavior.dodgedEdges ?? Gravity.NONE);
  return edge !== Gravity.NONE && (absoluteGravity(edges, parent.rtl) & edge) === edge;
}

function obstacles(member: Member, edge: number): Box[] {
  return member.dependencies
    .filter(
      (other) => occupiedEdge(other) === edge && other.view.width > 0 && other.view.height > 0,
    )
    .map(({ view }) => drawnBox(view, member.parent));
}

function shiftAlong(member: Member, body: Box, axis: Axis): number {
  const [start, end] = EDGES[axis];
  const { margins } = member.view.params;
  if (dodges(member, end)) {
    const limits = obstacles(member, end).map((box) => leading(box, axis));
    const limit = Math.min(trailing(member.parent.bounds, axis), ...limits);
    const shift = limit - trailing(margins, axis) - trailing(body, axis);
    if (shift < 0) return shift;
  }
  if (!dodges(member, start)) return 0;
  const limit = Math.max(0, ...obstacles(member, start).map((box) => trailing(box, axis)));
  return Math.max(0, limit + leading(margins, axis) - leading(body, axis));
}

/** Moves a child that has been placed out of the way of the siblings that occupy an edge. */
export function dodge(member: Member): void {
  const { view, behavior } = member;
  if (view.visibility !== 'visible' || view.width <= 0 || view.height <= 0) return;
  const body = offsetBox(behavior.body?.(view) ?? view.bounds, view.left, view.top);
  view.left += shiftAlong(member, body, 'horizontal');
  view.top += shiftAlong(member, body, 'vertical');
}
