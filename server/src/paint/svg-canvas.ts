import { type Box, boxAt } from '../engine/core/axis.js';
import type { Canvas, GroupOptions, Outline, Paint } from '../engine/core/canvas.js';
import type { TextRun } from '../engine/core/text-run.js';
import type { CornerRadii, Drawable } from '../resources/drawables/drawable.js';
import { paintDrawable } from './drawables.js';
import { isInvisible, paintAttributes } from './fills.js';
import { ImagePainter } from './images.js';
import { matrixAttribute, number, outlineElement, SvgWriter } from './svg-writer.js';
import { TextPainter } from './text.js';
import { cleanPathData } from './vectors.js';

const PLACEHOLDER_FILL = 0x22888888;
const PLACEHOLDER_INK = 0xff858585;
const LABEL_SIZE_DP = 12;

/** Turns what views draw into SVG. */
export class SvgCanvas implements Canvas {
  readonly writer = new SvgWriter();
  readonly images = new ImagePainter(this.writer);
  readonly texts = new TextPainter(this.writer);
  /** The direction of the view being drawn. */
  rtl = false;
  /** The bounds of the view being drawn. A clip is costly, so one is made only for ink outside them. */
  bounds: Box = boxAt(0, 0, 0, 0);
  mayOverflow = false;

  constructor(readonly density: number) {}

  noteInk(box: Box): Box {
    const { left, top, right, bottom } = this.bounds;
    if (box.left < left || box.top < top || box.right > right || box.bottom > bottom)
      this.mayOverflow = true;
    return box;
  }

  drawable(drawable: Drawable, box: Box): void {
    paintDrawable(this, drawable, box);
  }

  rect(box: Box, paint: Paint, radii: number | CornerRadii = 0): void {
    if (isInvisible(paint) || box.right < box.left || box.bottom < box.top) return;
    this.writer.write(
      outlineElement({ box: this.noteInk(box), radii }, paintAttributes(this.writer, paint, box)),
    );
  }

  oval(box: Box, paint: Paint): void {
    const { left, top, right, bottom } = this.noteInk(box);
    if (isInvisible(paint) || right < left || bottom < top) return;
    const geometry = `cx="${number((left + right) / 2)}" cy="${number((top + bottom) / 2)}" rx="${number((right - left) / 2)}" ry="${number((bottom - top) / 2)}"`;
    this.writer.write(`<ellipse ${geometry}${paintAttributes(this.writer, paint, box)}/>`);
  }

  path(data: string, paint: Paint): void {
    if (isInvisible(paint)) return;
    this.mayOverflow = true;
    this.writer.write(`<path d="${cleanPathData(data)}"${paintAttributes(this.writer, paint)}/>`);
  }

  text(run: TextRun): void {
    const { positions, baseline, size } = run;
    const [first = 0, last = 0] = [positions.at(0), positions.at(-1)];
    this.noteInk({
      left: Math.min(first, last),
      top: baseline - 0.9 * size,
      right: Math.max(first, last) + 0.2 * size,
      bottom: baseline + 0.2 * size,
    });
    this.texts.paint(run);
  }

  placeholder(box: Box, label: string): void {
    const { density } = this;
    this.rect(box, {
      fill: PLACEHOLDER_FILL,
      stroke: { width: density, color: PLACEHOLDER_INK, dash: [4 * density, 3 * density] },
    });
    const fitting = Math.min(
      (box.right - box.left) / (0.6 * label.length + 1),
      0.7 * (box.bottom - box.top),
    );
    const size = Math.min(LABEL_SIZE_DP * density, fitting);
    if (size >= 4 * density)
      this.texts.paintLabel(
        label,
        (box.left + box.right) / 2,
        (box.top + box.bottom) / 2,
        size,
        PLACEHOLDER_INK,
      );
  }

  group({ matrix, clip, alpha = 1 }: GroupOptions, draw: () => void): void {
    const { writer, mayOverflow } = this;
    const outer =
      (clip ? writer.clipAttribute(outlineElement(clip)) : '') +
      (alpha < 1 ? ` opacity="${number(Math.max(0, alpha))}"` : '');
    writer.group(outer, () => writer.group(matrix ? matrixAttribute(matrix) : '', draw));
    if (clip) {
      this.mayOverflow = mayOverflow;
      this.noteInk(clip.box);
    } else if (matrix) this.mayOverflow = true;
  }

  /** The soft shadow of a raised view, lit from above. */
  shadow({ box, radii }: Outline, elevation: number): void {
    const blur = elevation / 2 + this.density / 3;
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    if (width <= 0 || height <= 0) return;
    const reach = (length: number): number => Math.ceil((3 * blur) / length / 0.25) * 0.25;
    const region = ` x="${-reach(width)}" y="${-reach(height)}" width="${1 + 2 * reach(width)}" height="${1 + 2 * reach(height)}"`;
    const filter = this.writer.define(
      'filter',
      `${region}><feGaussianBlur stdDeviation="${number(blur)}"/>`,
    );
    const lowered = { ...box, top: box.top + elevation / 2, bottom: box.bottom + elevation / 2 };
    this.writer.write(
      outlineElement({ box: lowered, radii }, ` fill-opacity=".26" filter="url(#${filter})"`),
    );
  }
}
