import type { Canvas } from '../../core/canvas.js';
import { defaultSize, EXACTLY, type MeasureSpec, specMode } from '../../core/measure-spec.js';
import { View } from '../../core/view.js';
import { libraryPixelSize } from './library-figures.js';

/** A horizontal rule that wraps to its thickness. */
export class MaterialDivider extends View {
  override drawContent(canvas: Canvas): void {
    const { attributes, rtl, bounds } = this;
    const start = attributes.pixelOffset('app:dividerInsetStart', 0);
    const end = attributes.pixelOffset('app:dividerInsetEnd', 0);
    canvas.rect(
      { ...bounds, left: rtl ? end : start, right: bounds.right - (rtl ? start : end) },
      { fill: attributes.color('app:dividerColor', 0) },
    );
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const thickness =
      this.attributes.pixelSize('app:dividerThickness', undefined) ??
      libraryPixelSize(this.context, 'material_divider_thickness');
    const wraps = thickness > 0 && specMode(heightSpec) !== EXACTLY;
    this.setMeasuredSize(
      defaultSize(this.suggestedMinimum('horizontal'), widthSpec),
      wraps ? thickness : defaultSize(this.suggestedMinimum('vertical'), heightSpec),
    );
  }
}
