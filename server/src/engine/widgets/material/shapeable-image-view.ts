import { addEdges, edgesFrom } from '../../../resources/drawables/drawable.js';
import { type Box, insetBox } from '../../core/axis.js';
import type { Canvas, Outline } from '../../core/canvas.js';
import type { ViewInit } from '../../core/view.js';
import { AppCompatImageView } from '../image/image-view.js';
import { cornerRadii, readShape, shapePath } from './shape-appearance.js';

/** An image cut to a shape. The padding lies outside the shape, and the content padding inside. */
export class ShapeableImageView extends AppCompatImageView {
  private readonly outerPadding = this.padding;

  constructor(init: ViewInit) {
    super(init);
    const { attributes, rtl } = this;
    const relativeNames: Partial<Record<string, string>> = rtl
      ? { Left: 'End', Right: 'Start' }
      : { Left: 'Start', Right: 'End' };
    const inner = (side: string): number | undefined =>
      attributes.pixelSize(`app:contentPadding${side}`, undefined);
    this.padding = addEdges(
      this.padding,
      edgesFrom((side) => inner(relativeNames[side] ?? side) ?? inner(side) ?? inner('') ?? 0),
    );
  }

  override get outline(): Outline {
    const box = this.shapeBounds;
    return { box, radii: cornerRadii(readShape(this.attributes), box) };
  }

  override drawBackground(canvas: Canvas): void {
    canvas.group({ clip: this.outline }, () => super.drawBackground(canvas));
  }

  override drawContent(canvas: Canvas): void {
    canvas.group({ clip: this.outline }, () => super.drawContent(canvas));
    const width = this.attributes.pixelSize('app:strokeWidth', 0);
    const color = this.attributes.color('app:strokeColor', 0);
    if (width <= 0 || color === 0) return;
    canvas.path(shapePath(readShape(this.attributes), this.shapeBounds), {
      stroke: { width, color },
    });
  }

  private get shapeBounds(): Box {
    return insetBox(this.bounds, this.outerPadding);
  }
}
