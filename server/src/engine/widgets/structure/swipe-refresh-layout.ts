import type { Attributes } from '../../core/attributes.js';
import { bothSides } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import { exactly, type MeasureSpec } from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';

/** Takes all the room on offer and gives it to its first child, whatever that asks for. */
export class SwipeRefreshLayout extends ViewGroup {
  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes, false);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    this.children
      .at(0)
      ?.measure(
        exactly(Math.max(0, this.measuredWidth - bothSides(this.padding, 'horizontal'))),
        exactly(Math.max(0, this.measuredHeight - bothSides(this.padding, 'vertical'))),
      );
  }

  protected override onLayout(): void {
    this.children.at(0)?.layoutAt(this.padding.left, this.padding.top);
  }
}
