import type { Attributes } from '../../../core/attributes.js';
import { type Axis, bothSides } from '../../../core/axis.js';
import { type MeasureSpec, resolveSizeAndState } from '../../../core/measure-spec.js';
import { ViewGroup } from '../../../core/view-group.js';
import { orderMembers } from './dependencies.js';
import { dodge } from './dodging.js';
import { CoordinatorParams, type Member } from './member.js';
import { frameOf, widthBeyondKeyline } from './placement.js';

/** A frame whose children can follow, avoid and make room for each other. Shown as it comes to rest. */
export class CoordinatorLayout extends ViewGroup<CoordinatorParams> {
  /** The children that take room, each after those that it depends on. */
  private members?: readonly Member[] = undefined;

  createParams(attributes: Attributes): CoordinatorParams {
    return new CoordinatorParams(attributes);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.members ??= orderMembers(this).filter(({ view }) => !view.isGone);
    for (const member of this.members) this.measureMember(member, widthSpec, heightSpec);
    this.setMeasuredSize(this.wrap('horizontal', widthSpec), this.wrap('vertical', heightSpec));
  }

  protected override onLayout(): void {
    const { members = [] } = this;
    // A device looks for children to move aside only where some child depends on another.
    const hasDependencies = members.some(({ dependencies }) => dependencies.length > 0);
    for (const member of members) {
      const { view, behavior } = member;
      behavior.prepare?.(member);
      const { left, top, right, bottom } = frameOf(member);
      view.layout(left, top, right, bottom);
      behavior.afterLayout?.(member);
      if (hasDependencies) dodge(member);
    }
  }

  private measureMember(member: Member, widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { view, behavior } = member;
    const specFor = (axis: Axis, offer: MeasureSpec, used: number): MeasureSpec => {
      const spec = this.specWithMargins(view, axis, offer, used);
      return behavior.limitSpec?.(member, axis, spec) ?? spec;
    };
    view.measure(
      specFor('horizontal', widthSpec, widthBeyondKeyline(member, widthSpec)),
      specFor('vertical', behavior.offerHeight?.(member, heightSpec) ?? heightSpec, 0),
    );
  }

  private wrap(axis: Axis, spec: MeasureSpec): number {
    const shown = this.children.filter((child) => !child.isGone);
    const largest = shown.reduce(
      (size, child) =>
        Math.max(size, child.measuredSize(axis) + bothSides(child.params.margins, axis)),
      0,
    );
    const state = shown.reduce((all, child) => all | child.measuredState(axis), 0);
    const padded = largest + bothSides(this.padding, axis);
    return resolveSizeAndState(Math.max(padded, this.suggestedMinimum(axis)), spec, state);
  }
}
