import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import { childHolding } from '../relatives.js';
import { behaviorOf } from './behaviors/index.js';
import { dodges, occupiedEdge } from './dodging.js';
import type { CoordinatorParams, Member } from './member.js';

/** The children in an order in which each comes after those that it depends on. */
export function orderMembers(parent: ViewGroup<CoordinatorParams>): Member[] {
  const members = parent.children.map((view): Member => {
    const { anchorId } = view.params;
    const found = anchorId === undefined ? undefined : parent.findView(anchorId);
    // A device throws for an anchor that is missing, is the parent, or is inside the child.
    const holder = childHolding(found, parent);
    const anchor = holder && holder !== view ? found : undefined;
    return { view, parent, anchor, behavior: behaviorOf(view), dependencies: [] };
  });
  const byView = new Map<View | undefined, Member>(members.map((member) => [member.view, member]));
  const insetting = members.filter(({ view }) => view.params.insetEdge);
  for (const member of members) {
    const { behavior } = member;
    const wanted = new Set([
      ...(behavior.dependsOn ? members.filter(({ view }) => behavior.dependsOn?.(view)) : []),
      ...insetting.filter((other) => dodges(member, occupiedEdge(other))),
      byView.get(childHolding(member.anchor, parent)),
    ]);
    for (const other of wanted) if (other && other !== member) member.dependencies.push(other);
  }
  return dependenciesFirst(members);
}

/** A cycle, for which a device throws, is cut where it closes. */
function dependenciesFirst(members: readonly Member[]): Member[] {
  const ordered = new Set<Member>();
  const opened = new Set<Member>();
  const stack = members.toReversed();
  for (let member = stack.pop(); member; member = stack.pop()) {
    if (opened.has(member)) ordered.add(member);
    else {
      opened.add(member);
      stack.push(member, ...member.dependencies.filter((other) => !opened.has(other)));
    }
  }
  return [...ordered];
}
