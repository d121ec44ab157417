import { divide } from '../../core/arithmetic.js';
import type { Canvas } from '../../core/canvas.js';
import { exactly } from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { surfaceColor } from '../material/surface.js';
import { Toolbar } from './toolbar.js';

/** A toolbar that can centre its titles, and whose colour follows its elevation. */
export class MaterialToolbar extends Toolbar {
  override drawBackground(canvas: Canvas): void {
    const { background } = this;
    if (background?.picture.kind !== 'color' || background.tint) super.drawBackground(canvas);
    else canvas.rect(this.bounds, { fill: surfaceColor(this, background.picture.color) });
  }

  protected override onLayout(): void {
    super.onLayout();
    if (this.titleView && this.attributes.boolean('app:titleCentered', false))
      this.center(this.titleView);
    if (this.subtitleView && this.attributes.boolean('app:subtitleCentered', false))
      this.center(this.subtitleView);
  }

  /** A title that would run into a neighbour is cut by as much on both sides. */
  private center(title: View): void {
    const middle = divide(this.measuredWidth, 2);
    const { titles } = this;
    let [from, to] = [this.padding.left, this.measuredWidth - this.padding.right];
    for (const child of this.children) {
      if (child.isGone || titles.includes(child)) continue;
      const { left, right } = child.frame;
      if (right < middle) from = Math.max(from, right);
      if (left > middle) to = Math.min(to, left);
    }
    const left = middle - divide(title.measuredWidth, 2);
    const cut = Math.max(0, from - left, left + title.measuredWidth - to);
    if (cut > 0)
      title.measure(exactly(Math.max(0, title.measuredWidth - 2 * cut)), exactly(title.height));
    title.layoutAt(left + cut, title.top);
  }
}
