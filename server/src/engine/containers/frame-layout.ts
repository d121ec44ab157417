import type { Attributes } from '../core/attributes.js';
import { type Axis, bothSides, sizeName } from '../core/axis.js';
import { alignmentOf, alignWithMargins, Gravity } from '../core/gravity.js';
import { LayoutParams } from '../core/layout-params.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  resolveSizeAndState,
  specMode,
} from '../core/measure-spec.js';
import { type Child, ViewGroup } from '../core/view-group.js';
import type { View } from '../core/view.js';

export class FrameParams extends LayoutParams {
  gravity = this.attributes.integer('android:layout_gravity', Gravity.UNSPECIFIED);
}

/** Stacks its children, each placed by its own gravity. */
export class FrameLayout extends ViewGroup<FrameParams> {
  protected measuresGoneChildren = this.attributes.boolean('android:measureAllChildren', false);

  createParams(attributes: Attributes): FrameParams {
    return new FrameParams(attributes);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const measured = this.children.filter((child) => this.measuresGoneChildren || !child.isGone);
    for (const child of measured) this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
    this.setMeasuredSize(
      this.wrap(measured, 'horizontal', widthSpec),
      this.wrap(measured, 'vertical', heightSpec),
    );
    if (specMode(widthSpec) === EXACTLY && specMode(heightSpec) === EXACTLY) return;

    const matching = measured.filter(
      ({ params }) => params.width === MATCH_PARENT || params.height === MATCH_PARENT,
    );
    // Android stretches these to the final size only when there are at least two.
    if (matching.length < 2) return;
    for (const child of matching) {
      child.measure(
        this.stretchedSpec(child, 'horizontal', widthSpec),
        this.stretchedSpec(child, 'vertical', heightSpec),
      );
    }
  }

  protected override onLayout(): void {
    for (const child of this.children)
      if (!child.isGone) this.placeChild(child, child.params.gravity);
  }

  protected placeChild(child: Child<FrameParams>, childGravity: number): void {
    const room = this.contentBounds;
    const gravity =
      childGravity === Gravity.UNSPECIFIED ? Gravity.TOP | Gravity.START : childGravity;
    const place = (axis: Axis): number =>
      alignWithMargins(
        alignmentOf(gravity, axis, this.rtl),
        axis,
        room,
        child.measuredSize(axis),
        child.params.margins,
      );
    child.layoutAt(place('horizontal'), place('vertical'));
  }

  private wrap(children: readonly View[], axis: Axis, spec: MeasureSpec): number {
    let largest = 0;
    let state = 0;
    for (const child of children) {
      largest = Math.max(largest, child.measuredSize(axis) + bothSides(child.params.margins, axis));
      state |= child.measuredState(axis);
    }
    const content = largest + bothSides(this.padding, axis);
    const wanted = Math.max(
      content,
      this.suggestedMinimum(axis),
      this.foreground?.[sizeName(axis)] ?? content,
    );
    return resolveSizeAndState(wanted, spec, state);
  }

  private stretchedSpec(child: View, axis: Axis, spec: MeasureSpec): MeasureSpec {
    const taken = bothSides(this.padding, axis) + bothSides(child.params.margins, axis);
    const size = child.params.size(axis);
    return size === MATCH_PARENT
      ? exactly(Math.max(0, this.measuredSize(axis) - taken))
      : childSpec(spec, taken, size);
  }
}
