import { simpleName } from '../../platform/classes.js';
import { FrameLayout } from '../containers/frame-layout.js';
import type { Canvas } from '../core/canvas.js';
import { defaultSize, type MeasureSpec, WRAP_CONTENT } from '../core/measure-spec.js';
import { View } from '../core/view.js';

function label(view: View, canvas: Canvas): void {
  if (view.context.isDesignTime()) canvas.placeholder(view.bounds, simpleName(view.lineage[0]));
}

/** A view whose picture comes from a camera, a video or other code. It takes all that is offered. */
export class Surface extends View {
  override drawContent(canvas: Canvas): void {
    label(this, canvas);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.setMeasuredSize(defaultSize(0, widthSpec), defaultSize(0, heightSpec));
  }
}

/** As wide as it may be, and as high as its page, which is empty. */
export class WebView extends FrameLayout {
  override onFinishInflate(): void {
    if (this.params.height === WRAP_CONTENT)
      this.approximate = "A WebView's height follows the page that it loads.";
  }

  override drawContent(canvas: Canvas): void {
    label(this, canvas);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    this.setMeasuredSize(defaultSize(0, widthSpec), this.measuredHeight);
  }
}
