import { type Box, insetBox } from '../engine/core/axis.js';
import type { Canvas } from '../engine/core/canvas.js';
import { edgesFrom, type ShapePicture, type Tint } from '../resources/drawables/drawable.js';
import { number } from './svg-writer.js';
import { tintColor, tintFill } from './tint.js';

function ringPath(box: Box, ring: NonNullable<ShapePicture['ring']>, level: number): string {
  const width = box.right - box.left;
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const inner = ring.radius ?? width / ring.radiusRatio;
  const outer = inner + (ring.thickness ?? width / ring.thicknessRatio);
  const sweep = 2 * Math.PI * Math.min(0.9999, ring.followsLevel ? level : 1);
  const at = (radius: number, angle: number): string =>
    `${number(x + radius * Math.cos(angle))} ${number(y + radius * Math.sin(angle))}`;
  const arc = (radius: number, clockwise: number, angle: number): string =>
    `A${number(radius)} ${number(radius)} 0 0 ${clockwise} ${at(radius, angle)}`;
  return `M${at(outer, 0)}${arc(outer, 1, sweep / 2)}${arc(outer, 1, sweep)}L${at(inner, sweep)}${arc(inner, 0, sweep / 2)}${arc(inner, 0, 0)}Z`;
}

/** A `<shape>`, whose stroke stays inside its bounds. */
export function paintShape(
  canvas: Canvas,
  shape: ShapePicture,
  bounds: Box,
  tint: Tint | undefined,
  level: number,
): void {
  const stroke = shape.stroke && { ...shape.stroke, color: tintColor(shape.stroke.color, tint) };
  // Under a tint, Android fills even a shape that has no fill of its own.
  const own = shape.fill ?? (tint && 0xff000000);
  const paint = { fill: own === undefined ? undefined : tintFill(own, tint), stroke };
  const box = insetBox(
    bounds,
    edgesFrom(() => (stroke?.width ?? 0) / 2),
  );
  if (shape.ring) {
    const fill = typeof paint.fill === 'object' ? paint.fill.stops.at(-1)?.color : paint.fill;
    canvas.path(ringPath(box, shape.ring, level), { fill, stroke });
  } else if (shape.shape === 'line') {
    canvas.path(`M${number(box.left)} ${number((box.top + box.bottom) / 2)}H${number(box.right)}`, {
      stroke,
    });
  } else if (shape.shape === 'oval') canvas.oval(box, paint);
  else canvas.rect(box, paint, shape.radii);
}
