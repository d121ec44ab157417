import type { Box } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import type { View } from '../../../core/view.js';
import { libraryPixelSize } from '../library-figures.js';
import { drawShape, readShape, type Shape } from '../shape-appearance.js';
import { layerColors, themeColor } from '../surface.js';

const CORNER_NAMES = ['TopStart', 'TopEnd', 'BottomEnd', 'BottomStart'];
/** Each corner's opposite number across the vertical axis. */
const MIRRORED = [1, 0, 3, 2];

function boxShape({ attributes, rtl }: View): Shape {
  const shape = readShape(attributes).map((corner, index) => {
    const size = attributes.dimension(`app:boxCornerRadius${CORNER_NAMES[index]}`, -1);
    return size < 0 ? corner : { size, isCut: corner.isCut };
  });
  return rtl ? MIRRORED.map((index) => shape[index]) : shape;
}

/** A plain `boxStrokeColor` is for the focused field only, so it never shows here. */
function restingStroke(
  { attributes, context }: View,
  alert?: number,
): { width: number; color: number } {
  const isList = attributes.value('app:boxStrokeColor')?.kind === 'resource';
  const name = attributes.state.includes('enabled') ? 'default_box_stroke' : 'disabled';
  const source = isList
    ? attributes
    : context.attributesOf({ 'app:boxStrokeColor': `@color/mtrl_textinput_${name}_color` });
  return {
    width:
      attributes.pixelSize('app:boxStrokeWidth', undefined) ??
      libraryPixelSize(context, 'mtrl_textinput_box_stroke_width_default'),
    color: alert ?? source.color('app:boxStrokeColor', 0),
  };
}

export function drawFilledBox(canvas: Canvas, field: View, box: Box): void {
  const surface = themeColor(field.context, 'app:colorSurface');
  const fill = layerColors(surface, field.attributes.color('app:boxBackgroundColor', 0));
  drawShape(canvas, boxShape(field), box, { fill });
}

export function drawUnderline(canvas: Canvas, field: View, box: Box, alert?: number): void {
  const { width, color } = restingStroke(field, alert);
  if (width > 0) canvas.rect({ ...box, top: box.bottom - width }, { fill: color });
}

/** The outline is left open around `label`. */
export function drawOutlinedBox(
  canvas: Canvas,
  field: View,
  box: Box,
  label?: Box,
  alert?: number,
): void {
  const shape = boxShape(field);
  const stroke = restingStroke(field, alert);
  drawShape(canvas, shape, box, { fill: field.attributes.color('app:boxBackgroundColor', 0) });
  if (!label) {
    drawShape(canvas, shape, box, { stroke });
    return;
  }
  const gap = libraryPixelSize(field.context, 'mtrl_textinput_box_label_cutout_padding');
  const [left, right] = [Math.round(label.left - gap), Math.round(label.right + gap)];
  const parts = [{ right: left }, { left, right, top: label.bottom }, { left: right }];
  for (const part of parts) {
    canvas.group({ clip: { box: { ...box, ...part }, radii: 0 } }, () =>
      drawShape(canvas, shape, box, { stroke }),
    );
  }
}
