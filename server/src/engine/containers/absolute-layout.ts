import type { Attributes } from '../core/attributes.js';
import { type Axis, bothSides } from '../core/axis.js';
import { LayoutParams } from '../core/layout-params.js';
import { type MeasureSpec, resolveSizeAndState } from '../core/measure-spec.js';
import { ViewGroup } from '../core/view-group.js';

class AbsoluteParams extends LayoutParams {
  readonly x = this.attributes.pixelOffset('android:layout_x', 0);
  readonly y = this.attributes.pixelOffset('android:layout_y', 0);
}

/** Puts each child at its own coordinates, inside the padding. */
export class AbsoluteLayout extends ViewGroup<AbsoluteParams> {
  createParams(attributes: Attributes): AbsoluteParams {
    return new AbsoluteParams(attributes, false);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    let right = 0;
    let bottom = 0;
    for (const child of this.children) {
      if (child.isGone) continue;
      this.measureChild(child, widthSpec, heightSpec);
      right = Math.max(right, child.params.x + child.measuredWidth);
      bottom = Math.max(bottom, child.params.y + child.measuredHeight);
    }
    this.setMeasuredSize(this.wrap(right, 'horizontal'), this.wrap(bottom, 'vertical'));
  }

  protected override onLayout(): void {
    const { left, top } = this.padding;
    for (const child of this.children)
      if (!child.isGone) child.layoutAt(left + child.params.x, top + child.params.y);
  }

  private wrap(content: number, axis: Axis): number {
    const wanted = Math.max(content + bothSides(this.padding, axis), this.suggestedMinimum(axis));
    return resolveSizeAndState(wanted, this.spec(axis));
  }
}
