import { type Axis, bothSides, crossAxis, lengthOf } from '../core/axis.js';
import { Gravity } from '../core/gravity.js';
import {
  exactly,
  type MeasureSpec,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
} from '../core/measure-spec.js';
import type { Child } from '../core/view-group.js';
import type { View } from '../core/view.js';
import { FrameLayout, type FrameParams } from './frame-layout.js';
import { measureAlong } from './linear/line.js';

/** Lets its child be as long as it likes, whatever size the child asks for. */
export class ScrollView extends FrameLayout {
  fillsViewport = this.attributes.boolean('android:fillViewport', false);
  /** Whether `fillViewport` stretched the child in the latest measure. */
  stretchedChild = false;

  override get scrollAxis(): Axis {
    return 'vertical';
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    const axis = this.scrollAxis;
    const child = this.children.at(0);
    this.stretchedChild = false;
    if (!child || !this.fillsViewport || specMode(this.spec(axis)) === UNSPECIFIED) return;
    const viewport = this.measuredSize(axis) - this.insets(child);
    if (child.measuredSize(axis) >= viewport) return;
    const cross = crossAxis(axis);
    measureAlong(
      child,
      axis,
      exactly(viewport),
      super.specWithMargins(child, cross, this.spec(cross)),
    );
    this.stretchedChild = true;
  }

  protected override specWithMargins(
    child: View,
    axis: Axis,
    spec: MeasureSpec,
    used = 0,
  ): MeasureSpec {
    return axis === this.scrollAxis
      ? unspecified(this.lengthHint(child, spec))
      : super.specWithMargins(child, axis, spec, used);
  }

  /** The size that goes with the child's unbounded spec. Percentages are taken of it. */
  protected lengthHint(child: View, spec: MeasureSpec): number {
    return Math.max(0, specSize(spec) - this.insets(child));
  }

  private insets(child: View): number {
    const axis = this.scrollAxis;
    return bothSides(this.padding, axis) + bothSides(child.params.margins, axis);
  }
}

export class NestedScrollView extends ScrollView {
  protected override lengthHint(child: View): number {
    return bothSides(child.params.margins, 'vertical');
  }
}

export class HorizontalScrollView extends ScrollView {
  override get scrollAxis(): Axis {
    return 'horizontal';
  }

  /** A child that overflows starts at the left, even if its gravity is `right`. */
  protected override placeChild(child: Child<FrameParams>, gravity: number): void {
    const room = lengthOf(this.contentBounds, 'horizontal');
    const overflows = child.measuredWidth + bothSides(child.params.margins, 'horizontal') > room;
    const given = gravity === Gravity.UNSPECIFIED ? Gravity.TOP : gravity;
    const isCentered = (given & Gravity.RELATIVE_HORIZONTAL_MASK) === Gravity.CENTER_HORIZONTAL;
    const atLeft = (given & Gravity.VERTICAL_MASK) | Gravity.LEFT;
    super.placeChild(child, overflows && !isCentered ? atLeft : gravity);
  }
}
