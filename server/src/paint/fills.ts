import type { Box } from '../engine/core/axis.js';
import type { Paint } from '../engine/core/canvas.js';
import type { Fill, Gradient } from '../resources/drawables/drawable.js';
import { colorAttributes, number, type SvgWriter } from './svg-writer.js';

/** `box` is what a shape's gradient is relative to; a vector's is in the viewport's units. */
function defineGradient(writer: SvgWriter, gradient: Gradient, box: Box | undefined): string {
  const { left = 0, top = 0, right = 1, bottom = 1 } = box ?? {};
  const point = ([x, y]: readonly [number, number], xName: string, yName: string): string =>
    ` ${xName}="${number(left + x * (right - left))}" ${yName}="${number(top + y * (bottom - top))}"`;
  const stops = gradient.stops.map(
    ({ offset, color }) =>
      `<stop offset="${number(offset, 1000)}"${colorAttributes('stop-color', color)}/>`,
  );
  const rest = ` gradientUnits="userSpaceOnUse">${stops.join('')}`;
  // SVG has no sweep gradient, so one is drawn as a linear gradient of the same colours.
  if (gradient.type !== 'radial')
    return writer.define(
      'linearGradient',
      point(gradient.from, 'x1', 'y1') + point(gradient.to, 'x2', 'y2') + rest,
    );
  const radius =
    gradient.radius * (gradient.relativeRadius ? Math.min(right - left, bottom - top) : 1);
  return writer.define(
    'radialGradient',
    `${point(gradient.center, 'cx', 'cy')} r="${number(radius)}"${rest}`,
  );
}

export function fillAttributes(
  writer: SvgWriter,
  name: 'fill' | 'stroke',
  fill: Fill | undefined,
  box?: Box,
): string {
  if (fill === undefined) return name === 'fill' ? ' fill="none"' : '';
  return typeof fill === 'number'
    ? colorAttributes(name, fill)
    : ` ${name}="url(#${defineGradient(writer, fill, box)})"`;
}

export function paintAttributes(
  writer: SvgWriter,
  { fill, stroke, round }: Paint,
  box?: Box,
): string {
  const filled = fillAttributes(writer, 'fill', fill, box);
  if (!stroke || stroke.width <= 0) return filled;
  const dash = stroke.dash
    ? ` stroke-dasharray="${stroke.dash.map((length) => number(length)).join(' ')}"`
    : '';
  const ends = round ? ' stroke-linecap="round" stroke-linejoin="round"' : '';
  return `${filled}${colorAttributes('stroke', stroke.color)} stroke-width="${number(stroke.width)}"${dash}${ends}`;
}

export function isInvisible({ fill, stroke }: Paint): boolean {
  const hasFill = typeof fill === 'number' ? fill >>> 24 !== 0 : fill !== undefined;
  return !hasFill && !(stroke && stroke.width > 0 && stroke.color >>> 24 !== 0);
}
