import { divide } from '../core/arithmetic.js';
import type { Attributes } from '../core/attributes.js';
import { LayoutParams } from '../core/layout-params.js';
import { type MeasureSpec, specSize } from '../core/measure-spec.js';
import { ViewGroup } from '../core/view-group.js';
import type { View } from '../core/view.js';

/** A closed drawer: its handle waits at the bottom or the right edge, and its content is gone. */
export class SlidingDrawer extends ViewGroup {
  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes, false);
  }

  override onFinishInflate(): void {
    const content = this.named('android:content');
    if (content) content.visibility = 'gone';
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const handle = this.named('android:handle');
    if (handle) this.measureChild(handle, widthSpec, heightSpec);
    this.setMeasuredSize(specSize(widthSpec), specSize(heightSpec));
  }

  protected override onLayout(): void {
    const handle = this.named('android:handle');
    if (!handle) return;
    const offset = Math.trunc(this.attributes.dimension('android:bottomOffset', 0));
    const [across, down] = [this.width - handle.measuredWidth, this.height - handle.measuredHeight];
    if (this.attributes.integer('android:orientation', 1) === 1)
      handle.layoutAt(divide(across, 2), down + offset);
    else handle.layoutAt(across + offset, divide(down, 2));
  }

  private named(key: string): View | undefined {
    const id = this.attributes.id(key);
    return id === undefined ? undefined : this.children.find((child) => child.id === id);
  }
}
