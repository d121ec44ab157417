import type { Axis } from '../../core/axis.js';
import type { RelativeChild, RelativeRule } from './rules.js';

/** One child's rule, and the sibling that it waits for. */
export interface Link {
  readonly child: RelativeChild;
  readonly rule: RelativeRule;
  readonly anchor: RelativeChild;
}

export interface Ordering {
  /** Every child after its anchors. */
  readonly children: readonly RelativeChild[];
  /** Android throws for any of these. Here the first link of each is ignored. */
  readonly cycles: readonly (readonly Link[])[];
}

export type Siblings = ReadonlyMap<string | undefined, RelativeChild>;

/** Of two children with one id, rules find the later. */
export function indexSiblings(children: readonly RelativeChild[]): Siblings {
  return new Map(children.filter(({ id }) => id !== undefined).map((child) => [child.id, child]));
}

export function orderChildren(
  children: readonly RelativeChild[],
  siblings: Siblings,
  axis: Axis,
): Ordering {
  const awaited = new Map<RelativeChild, Link[]>();
  const followers = new Map<RelativeChild, Link[]>(children.map((child) => [child, []]));
  const ready: RelativeChild[] = [];
  for (const child of children) {
    const links = linksOf(child, siblings, axis);
    for (const link of links) followers.get(link.anchor)?.push(link);
    if (links.length === 0) ready.push(child);
    else awaited.set(child, links);
  }
  const release = (link: Link): void => {
    const rest = awaited.get(link.child)?.filter((other) => other !== link);
    if (rest?.length) awaited.set(link.child, rest);
    else if (awaited.delete(link.child)) ready.push(link.child);
  };

  const ordered: RelativeChild[] = [];
  const cycles: Link[][] = [];
  while (ordered.length < children.length) {
    // Last in, first out, as on a device: the order settles ties for the layout's own baseline.
    const next = ready.pop();
    if (next) {
      ordered.push(next);
      followers.get(next)?.forEach(release);
    } else {
      const cycle = findCycle(awaited);
      cycles.push(cycle);
      release(cycle[0]);
    }
  }
  return { children: ordered, cycles };
}

function linksOf(child: RelativeChild, siblings: Siblings, axis: Axis): Link[] {
  const links: Link[] = [];
  for (const rule of child.params.rules[axis].ties) {
    const anchor = siblings.get(rule.anchorId);
    if (anchor && anchor !== child) links.push({ child, rule, anchor });
  }
  return links;
}

/** When no child is ready, each waits for another that waits too, so any walk comes round. */
function findCycle(awaited: ReadonlyMap<RelativeChild, readonly Link[]>): Link[] {
  const walk: Link[] = [];
  const stepOf = new Map<RelativeChild, number>();
  let link = awaited.values().next().value?.[0];
  while (link && !stepOf.has(link.child)) {
    stepOf.set(link.child, walk.push(link) - 1);
    link = awaited.get(link.anchor)?.[0];
  }
  return walk.slice(link && stepOf.get(link.child));
}

/** A gone anchor hands on to its own anchor under the same rule. */
export function visibleAnchor(
  rule: RelativeRule,
  siblings: Siblings,
  axis: Axis,
): RelativeChild | undefined {
  let anchor = siblings.get(rule.anchorId);
  for (let hops = 0; anchor?.isGone; hops++) {
    if (hops > siblings.size) return undefined;
    const next = anchor.params.rules[axis].ties.find(
      ({ kind, edge }) => kind === rule.kind && edge === rule.edge,
    );
    anchor = siblings.get(next?.anchorId);
  }
  return anchor;
}
