import { AXES, type Axis, leading, trailing } from '../../core/axis.js';
import { MATCH_PARENT } from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { Flow } from './flow/flow.js';
import { type Edge, type Graph, Item, type Role } from './graph.js';
import { Barrier, Guideline, Slot } from './helpers.js';
import type { AxisConstraints, ConstraintParams, Link, SideLink } from './params.js';

type Finder = (link: Link) => Item | undefined;

/** Makes an item of each child, and ties their edges as their constraints say. */
export function buildGraph(
  layout: View,
  own: Readonly<Record<Axis, AxisConstraints>>,
  children: ReadonlyMap<View, ConstraintParams>,
): Graph {
  const parent = new Item(layout, own);
  parent.role = { kind: 'parent' };
  const items = new Map<View, Item>();
  const byId = new Map<string | undefined, Item>([[layout.id, parent]]);
  for (const [view, params] of children) {
    const item = new Item(view, params);
    item.isGone = view.isGone;
    item.ratio = params.ratio;
    items.set(view, item);
    byId.set(view.id, item);
  }
  const find: Finder = ({ target }) => (target === undefined ? parent : byId.get(target));
  const pairs = [...children].map(([view, params]) => [items.get(view) as Item, params] as const);

  for (const { view } of items.values()) {
    const moved = view instanceof Slot && view.content && items.get(view.content);
    if (moved) moved.isGone = true;
  }
  for (const [item, params] of pairs) item.role = roleOf(item.view, params, items);
  for (const [item, params] of pairs) {
    markMembers(item.role);
    if (item.role.kind === 'guideline') continue;
    if (params.circle) tieToCircle(item, params.circle, find);
    else tieSides(item, params, find);
    for (const axis of AXES) takeSize(item, axis, params);
  }
  return { parent, items: [...items.values()], rtl: layout.rtl };
}

function roleOf(view: View, params: ConstraintParams, items: ReadonlyMap<View, Item>): Role {
  const itemsOf = (views: readonly View[]): Item[] =>
    views.flatMap((member) => items.get(member) ?? []);
  if (view instanceof Barrier) {
    const { axis, side, margin } = view;
    const members = itemsOf(view.members)
      .filter(({ isGone, view: member }) => {
        const isLine = member instanceof Barrier || member instanceof Guideline;
        return view.countsGoneMembers || !isGone || isLine;
      })
      .map((member) => member[axis]);
    return { kind: 'barrier', axis, side, margin, members, namesSiblings: view.members.length > 0 };
  }
  if (view instanceof Flow) return { kind: 'flow', members: [...new Set(itemsOf(view.members))] };
  if (view instanceof Guideline || params.guide)
    return { kind: 'guideline', axis: params.guideAxis, guide: params.guide };
  return { kind: 'view' };
}

function markMembers(role: Role): void {
  if (role.kind === 'barrier') for (const span of role.members) span.isInBarrier = true;
  if (role.kind === 'flow') for (const member of role.members) member.isInFlow = true;
}

function tieToCircle(item: Item, circle: Required<ConstraintParams>['circle'], find: Finder): void {
  const centre = find(circle);
  if (!centre || centre.role.kind === 'guideline') return;
  // The radius counts as a margin, and goes with either view.
  const radius = item.isGone || centre.isGone ? 0 : circle.radius;
  item.circle = { centre, radius, angle: circle.angle };
}

function tieSides(item: Item, params: ConstraintParams, find: Finder): void {
  const tie = (edge: Edge, link: SideLink | undefined, margin: number): void => {
    const target = link && find(link)?.edge(edge.span.axis, link.targetSide);
    if (target) edge.tie(target, margin, link.goneMargin);
  };
  const baselineTarget = params.baseline && find(params.baseline);
  const usesBaseline = baselineTarget !== undefined && baselineTarget.role.kind !== 'parent';
  if (usesBaseline) tie(item.baseline, params.baseline, params.baselineMargin);
  for (const { axis, low, high, wish } of usesBaseline ? [item.horizontal] : item.spans) {
    tie(low, wish.low, leading(params.margins, axis));
    tie(high, wish.high, trailing(params.margins, axis));
  }
}

function takeSize(item: Item, axis: Axis, params: ConstraintParams): void {
  const span = item[axis];
  if (span.sizing === 'fixed' && !item.isGone) span.length = Math.max(0, params.size(axis));
  if (params.size(axis) !== MATCH_PARENT) return;
  span.low.writtenMargin = leading(params.margins, axis);
  span.high.writtenMargin = trailing(params.margins, axis);
}
