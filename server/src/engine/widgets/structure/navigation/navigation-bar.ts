import { FrameLayout } from '../../../containers/frame-layout.js';
import { type Axis, bothSides } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import {
  EXACTLY,
  exactly,
  type MeasureSpec,
  specMode,
  specSize,
} from '../../../core/measure-spec.js';
import type { ViewInit } from '../../../core/view.js';
import { readShape } from '../../material/shape-appearance.js';
import { drawSurface } from '../surfaces.js';

/** What the bottom bar and the rail share. */
export abstract class NavigationBar extends FrameLayout {
  constructor(init: ViewInit) {
    super(init);
    this.elevation = this.attributes.pixelSize('app:elevation', this.elevation);
  }

  override drawBackground(canvas: Canvas): void {
    const { attributes } = this;
    drawSurface(
      canvas,
      this,
      readShape(attributes),
      attributes.color('app:backgroundTint', undefined),
    );
  }

  /** A bar that wraps is as thick as its minimum. Even an unbounded spec's size caps it. */
  protected thicknessSpec(axis: Axis, spec: MeasureSpec): MeasureSpec {
    const minimum = this.suggestedMinimum(axis);
    if (specMode(spec) === EXACTLY || minimum <= 0) return spec;
    return exactly(Math.min(specSize(spec), minimum + bothSides(this.padding, axis)));
  }
}
