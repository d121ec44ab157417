import type { Box } from '../engine/core/axis.js';
import type { Outline } from '../engine/core/canvas.js';
import type { CornerRadii } from '../resources/drawables/drawable.js';

/** A number as short as a picture needs. Whatever is not a number becomes 0, so that the SVG stays valid. */
export function number(value: number, precision = 100): string {
  if (Number.isInteger(value)) return String(value);
  return Number.isFinite(value) ? String(Math.round(value * precision) / precision) : '0';
}

export function matrixAttribute(matrix: readonly number[]): string {
  return ` transform="matrix(${matrix.map((value) => number(value, 100_000)).join(' ')})"`;
}

export function boxAttributes({ left, top, right, bottom }: Box): string {
  const corner = left === 0 && top === 0 ? '' : ` x="${number(left)}" y="${number(top)}"`;
  return `${corner} width="${number(Math.max(0, right - left))}" height="${number(Math.max(0, bottom - top))}"`;
}

/** `fill="#rrggbb"`, with its opacity where the colour has any. */
export function colorAttributes(
  name: 'fill' | 'stroke' | 'stop-color' | 'flood-color',
  color: number,
): string {
  const alpha = color >>> 24;
  const opacity =
    alpha === 255 ? '' : ` ${name.replace('-color', '')}-opacity="${number(alpha / 255, 1000)}"`;
  return ` ${name}="#${(color & 0xffffff).toString(16).padStart(6, '0')}"${opacity}`;
}

function roundedPath({ left, top, right, bottom }: Box, radii: CornerRadii): string {
  const [width, height] = [right - left, bottom - top];
  const finite = radii.map((radius) => Math.max(0, Math.min(radius, width, height)));
  const sides = [
    width / (finite[0] + finite[1]),
    height / (finite[1] + finite[2]),
    width / (finite[2] + finite[3]),
    height / (finite[3] + finite[0]),
  ];
  const [a, b, c, d] = finite.map((radius) => radius * Math.min(1, ...sides));
  const arc = (radius: number, x: number, y: number): string =>
    `A${number(radius)} ${number(radius)} 0 0 1 ${number(x)} ${number(y)}`;
  return (
    `M${number(left)} ${number(top + a)}${arc(a, left + a, top)}H${number(right - b)}${arc(b, right, top + b)}` +
    `V${number(bottom - c)}${arc(c, right - c, bottom)}H${number(left + d)}${arc(d, left, bottom - d)}Z`
  );
}

/** The element for an outline; `attributes` start with a space. */
export function outlineElement({ box, radii }: Outline, attributes = ''): string {
  if (typeof radii !== 'number' && radii.some((radius) => radius !== radii[0]))
    return `<path d="${roundedPath(box, radii)}"${attributes}/>`;
  const radius = Math.min(
    typeof radii === 'number' ? radii : radii[0],
    (box.right - box.left) / 2,
    (box.bottom - box.top) / 2,
  );
  return `<rect${boxAttributes(box)}${radius > 0 ? ` rx="${number(radius)}"` : ''}${attributes}/>`;
}

/** A short name that follows from a text, so that pictures on one page agree on their ids. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x1505;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high, 33) ^ text.charCodeAt(index);
  }
  return `p${(low >>> 0).toString(36)}${(high >>> 12).toString(36)}`;
}

/** Collects the markup of a picture, and the definitions that it shares. */
export class SvgWriter {
  readonly parts: string[] = [];
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];

  write(markup: string): void {
    this.parts.push(markup);
  }

  /** Defines an element once, and returns its id. `rest` is all between the tag's name and its end tag. */
  define(tag: string, rest: string): string {
    let id = this.ids.get(rest);
    if (id === undefined) {
      id = fingerprint(rest);
      this.ids.set(rest, id);
      this.definitions.push(`<${tag} id="${id}"${rest}</${tag}>`);
    }
    return id;
  }

  clipAttribute(shape: string): string {
    return ` clip-path="url(#${this.define('clipPath', `>${shape}`)})"`;
  }

  group(attributes: string, draw: () => void): void {
    if (attributes) this.write(`<g${attributes}>`);
    draw();
    if (attributes) this.write('</g>');
  }

  markup(): string {
    return `<defs>${this.definitions.join('')}</defs>${this.parts.join('')}`;
  }
}
