import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import type { Box } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import type { View } from '../../core/view.js';
import { cornerRadii, drawShape, type Shape, SQUARE } from '../material/shape-appearance.js';
import { surfaceColor } from '../material/surface.js';

const RECTANGLE: Shape = [SQUARE, SQUARE, SQUARE, SQUARE];

/** A shape of one colour, as the background of a view that does not draw shapes itself. */
export function shapeDrawable(shape: Shape, box: Box, fill: number): Drawable {
  const radii = cornerRadii(shape, box);
  return { width: -1, height: -1, picture: { kind: 'shape', shape: 'rectangle', fill, radii } };
}

/** Material containers turn a plain background colour into a shaped surface, and keep any other drawable. */
export function drawSurface(canvas: Canvas, view: View, shape = RECTANGLE, tint?: number): void {
  const { background, bounds } = view;
  if (background && background.picture.kind !== 'color') {
    canvas.drawable(withTint(background, tint), bounds);
    return;
  }
  const plain = background?.picture.kind === 'color' ? background.picture.color : undefined;
  const color = tint ?? background?.tint?.color ?? plain;
  if (color !== undefined) drawShape(canvas, shape, bounds, { fill: surfaceColor(view, color) });
}
