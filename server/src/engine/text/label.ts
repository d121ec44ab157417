import type { Canvas } from '../core/canvas.js';
import type { Context } from '../core/context.js';
import { drawLine } from './draw-text.js';
import type { VerticalMetrics } from './fonts/glyphs.js';
import { type MeasuredText, measureText } from './measured-text.js';
import type { TextAppearance } from './text-appearance.js';
import { toAllCaps, toSingleLine } from './transform.js';
import { findElision } from './lines/ellipsis.js';
import { layOutText, UNBROKEN } from './lines/text-layout.js';

/**
 * One line of text that a widget draws itself, without a view:
 * `new Label('On', readTextAppearance([attributes.ofStyle(style)], context), context)`.
 */
export class Label {
  /** The sum of the advances, not rounded. */
  readonly width: number;
  /** In whole pixels from the baseline, all positive. */
  readonly metrics: VerticalMetrics;
  private readonly measured: MeasuredText;

  constructor(text: string, appearance: TextAppearance, { device }: Context) {
    const line = toSingleLine({ text });
    const content = appearance.allCaps ? toAllCaps(line, device.locale) : line;
    this.measured = measureText(content, appearance, 'firstStrongLtr', device);
    this.width = this.measured.extentOf(this.measured.paragraphs[0]).advance;
    this.metrics = this.measured.metrics;
  }

  /** Text wider than `room` ends in an ellipsis. */
  draw(canvas: Canvas, left: number, baseline: number, color: number, room = Infinity): void {
    const { measured } = this;
    const layout = layOutText(measured, UNBROKEN);
    const [line] = layout.lines;
    const content = {
      measured,
      ...line,
      rtl: line.paragraph.rtl,
      elision: findElision(layout, line, room),
    };
    drawLine(canvas, content, { left, baseline, limit: Infinity }, { text: color });
  }

  /** Centres the line, from ascent to descent, on a point. */
  drawCentered(canvas: Canvas, x: number, y: number, color: number): void {
    const { ascent, descent } = this.metrics;
    this.draw(canvas, x - this.width / 2, y + (ascent - descent) / 2, color);
  }
}
