import { toInt } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { bothSides } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import { defaultSize, exactly, type MeasureSpec, resolveSize } from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';

class PaneParams extends LayoutParams {
  readonly weight = this.attributes.float('android:layout_weight', 0);
}

const outerWidth = (pane: View): number =>
  pane.measuredWidth + bothSides(pane.params.margins, 'horizontal');

/** Two panes side by side where both fit; otherwise each fills the frame and the second waits beside it. */
export class SlidingPaneLayout extends ViewGroup<PaneParams> {
  createParams(attributes: Attributes): PaneParams {
    return new PaneParams(attributes);
  }

  private get panes(): Child<PaneParams>[] {
    return this.children.filter((child) => !child.isGone);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { panes } = this;
    const width = defaultSize(this.context.device.width, widthSpec);
    const room = width - bothSides(this.padding, 'horizontal');
    for (const pane of panes) this.measureChildWithMargins(pane, exactly(width), 0, heightSpec, 0);

    const spare = panes.reduce((rest, pane) => rest - outerWidth(pane), room);
    const weights = panes.reduce((sum, { params }) => sum + Math.max(0, params.weight), 0);
    let tallest = 0;
    for (const pane of panes) {
      const share = pane.params.weight > 0 ? toInt((pane.params.weight * spare) / weights) : 0;
      const growth = spare < 0 ? room - outerWidth(pane) : share;
      pane.measure(exactly(Math.max(0, pane.measuredWidth + growth)), pane.heightSpec);
      tallest = Math.max(tallest, pane.measuredHeight);
    }
    this.setMeasuredSize(
      width,
      resolveSize(tallest + bothSides(this.padding, 'vertical'), heightSpec),
    );
  }

  protected override onLayout(): void {
    let start = this.rtl ? this.padding.right : this.padding.left;
    for (const pane of this.panes) {
      const left = this.rtl ? this.width - start - outerWidth(pane) : start;
      pane.layoutAt(left + pane.params.margins.left, this.padding.top);
      start += outerWidth(pane);
    }
  }
}
