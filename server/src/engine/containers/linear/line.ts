import type { Axis } from '../../core/axis.js';
import { Gravity } from '../../core/gravity.js';
import { LayoutParams } from '../../core/layout-params.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import type { Child } from '../../core/view-group.js';
import type { View } from '../../core/view.js';

export class LinearParams extends LayoutParams {
  weight = this.attributes.float('android:layout_weight', 0);
  gravity = this.attributes.integer('android:layout_gravity', Gravity.UNSPECIFIED);
}

/** One child that is not gone, and what the line made of it. */
export class Slot {
  /** The table columns that the child covers, and the width of the empty ones before it. */
  span = 1;
  gap = 0;
  /** The room in its table columns that the child leaves free, and how much of that lies on its left. */
  slack = 0;
  shift = 0;
  hasDividerBefore = false;
  /** The size to which a share is added; absent if the child was not measured on its own. */
  naturalSize?: number = undefined;
  /** The pixels that its weight came to. */
  share?: number = undefined;
  /** How far the child moved to put its baseline on that of its siblings. */
  baselineShift = 0;

  constructor(readonly child: Child<LinearParams>) {}
}

/** A linear layout's settings and children, as one measure sees them. */
export interface Line {
  readonly view: View;
  readonly axis: Axis;
  readonly slots: readonly Slot[];
  /** The width of the empty table columns after the last slot. */
  readonly endGap: number;
  readonly gravity: number;
  readonly weightSum: number;
  readonly alignsBaselines: boolean;
  readonly usesLargestChild: boolean;
  readonly dividerSize: number;
  readonly hasMiddleDividers: boolean;
  readonly hasEndDivider: boolean;
  /** LinearLayoutCompat keeps the arithmetic of Android 6. */
  readonly isLegacy: boolean;
  /** Measures a child before weights count. `mainSpec` is what its own size asks for. */
  measureSlot(slot: Slot, mainSpec: MeasureSpec, crossSpec: MeasureSpec): void;
  /** Whether a child's content can wait until it is laid out, once both of its sizes are exact. */
  canPutOff(child: View): boolean;
}

export function measureAlong(
  child: View,
  axis: Axis,
  mainSpec: MeasureSpec,
  crossSpec: MeasureSpec,
): void {
  if (axis === 'horizontal') child.measure(mainSpec, crossSpec);
  else child.measure(crossSpec, mainSpec);
}

/** A child without a `layout_gravity` follows the line's own gravity. */
export function gravityOf({ child }: Slot, line: Line): number {
  return child.params.gravity < 0 ? line.gravity : child.params.gravity;
}

/** A weighted child of size zero asks for nothing but its share. */
export function wantsOnlyShare({ params }: Child<LinearParams>, axis: Axis): boolean {
  return params.weight > 0 && params.size(axis) === 0;
}
