import type { Axis, Box } from '../../../core/axis.js';
import { Gravity } from '../../../core/gravity.js';
import { LayoutParams } from '../../../core/layout-params.js';
import type { MeasureSpec } from '../../../core/measure-spec.js';
import type { Child, ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';

export class CoordinatorParams extends LayoutParams {
  readonly gravity = this.attributes.integer('android:layout_gravity', Gravity.NONE);
  readonly anchorId = this.attributes.id('app:layout_anchor');
  anchorGravity = this.attributes.integer('app:layout_anchorGravity', Gravity.NONE);
  readonly keyline = this.attributes.integer('app:layout_keyline', -1);
  readonly insetEdge = this.attributes.integer('app:layout_insetEdge', Gravity.NONE);
  readonly dodgedEdges = this.attributes.integer('app:layout_dodgeInsetEdges', Gravity.NONE);
  /** Empty switches off the behaviour that the child's class brings. */
  readonly behaviorClass = this.attributes.string('app:layout_behavior');
}

/** A child of a CoordinatorLayout, with its ties to the others. */
export interface Member {
  readonly view: Child<CoordinatorParams>;
  readonly parent: ViewGroup;
  readonly behavior: Behavior;
  /** A sibling, or a view inside one. */
  readonly anchor?: View;
  /** The siblings that are measured and placed before it. */
  readonly dependencies: Member[];
}

/** What a behaviour changes in a screen at rest. */
export interface Behavior {
  /** The edges to keep clear of, where the child names none. */
  readonly dodgedEdges?: number;
  dependsOn?(sibling: View): boolean;
  /** The height that the child is measured against, in place of the parent's. */
  offerHeight?(member: Member, parentSpec: MeasureSpec): MeasureSpec;
  limitSpec?(member: Member, axis: Axis, spec: MeasureSpec): MeasureSpec;
  /** Called once every child has a size, before this one is placed. */
  prepare?(member: Member): void;
  /** Moves the frame that the child would have with no behaviour. An anchor overrules it. */
  moveFrame?(member: Member, frame: Box): Box;
  /** The part of its bounds that a dodging child keeps clear. */
  body?(view: View): Box;
  afterLayout?(member: Member): void;
}
