import type { TextRun } from '../engine/core/text-run.js';
import { BUNDLED_FONTS } from '../engine/text/fonts/bundled-fonts.js';
import { nearestFace } from '../engine/text/fonts/typeface.js';
import type { FontFace } from '../protocol.js';
import { escapeXml } from '../xml/entities.js';
import { colorAttributes, number, type SvgWriter } from './svg-writer.js';

/** Draws runs of text, and notes which of the bundled fonts they need. */
export class TextPainter {
  /** By file. */
  readonly fonts = new Map<string, FontFace>();

  constructor(private readonly writer: SvgWriter) {}

  paint(run: TextRun): void {
    const { scaleX = 1, width } = run;
    if (scaleX <= 0) return;
    const positions = run.positions.map((x) => number(x / scaleX, 10)).join(' ');
    const stretch = scaleX === 1 ? '' : ` transform="scale(${number(scaleX)} 1)"`;
    const fit =
      width === undefined
        ? ''
        : ` textLength="${number(width / scaleX)}" lengthAdjust="spacingAndGlyphs"`;
    this.writer.write(
      `<text x="${positions}" y="${number(run.baseline)}"${stretch}${fit}${this.fontAttributes(run)}>${escapeXml(run.text)}</text>`,
    );
  }

  /** A caption of the painter's own, which the engine has not measured. */
  paintLabel(
    text: string,
    x: number,
    y: number,
    size: number,
    color: number,
    anchor: 'start' | 'middle' = 'middle',
  ): void {
    const font = this.fontAttributes({ family: 'Roboto', weight: 400, italic: false, size, color });
    this.writer.write(
      `<text x="${number(x)}" y="${number(y + 0.35 * size)}" text-anchor="${anchor}"${font}>${escapeXml(text)}</text>`,
    );
  }

  private fontAttributes({
    family,
    weight,
    italic,
    size,
    color,
  }: Pick<TextRun, 'family' | 'weight' | 'italic' | 'size' | 'color'>): string {
    const members = BUNDLED_FONTS.filter((font) => font.family === family);
    const { fileName: file, ...face } = nearestFace(members, weight, italic);
    this.fonts.set(file, { ...face, file });
    const style = `${weight === 400 ? '' : ` font-weight="${weight}"`}${italic ? ' font-style="italic"' : ''}`;
    return ` font-family="${escapeXml(family)}, sans-serif" font-size="${number(size)}"${style}${colorAttributes('fill', color)}`;
  }
}
