import type { TextRun, TextShadow } from '../engine/core/text-run.js';
import { BUNDLED_FONTS } from '../engine/text/fonts/bundled-fonts.js';
import { FAKE_BOLD_STROKE, FAKE_ITALIC_SKEW } from '../engine/text/fonts/glyphs.js';
import { nearestFace } from '../engine/text/fonts/typeface.js';
import type { FontFace } from '../protocol.js';
import { escapeXml } from '../xml/entities.js';
import { colorAttributes, matrixAttribute, number, type SvgWriter } from './svg-writer.js';

const TENTHS = ['', '.1', '.2', '.3', '.4', '.5', '.6', '.7', '.8', '.9'];

/** Android's blur radius as a standard deviation. */
function deviationOf(radius: number): number {
  return radius * 0.57735 + 0.5;
}

/** In tenths, as integers: printing a fraction is several times slower, and there is one for each character. */
function listOfPositions(positions: readonly number[], scaleX: number): string {
  let list = '';
  for (const position of positions) {
    const tenths = Math.round((10 * position) / scaleX) | 0;
    const size = Math.abs(tenths);
    list += `${tenths < 0 ? ' -' : ' '}${(size / 10) | 0}${TENTHS[size % 10]}`;
  }
  return list.slice(1);
}

function fontAttributes({ family, weight, italic }: FontFace, size: number, color: number): string {
  const style = `${weight === 400 ? '' : ` font-weight="${weight}"`}${italic ? ' font-style="italic"' : ''}`;
  return ` font-family="${escapeXml(family)}, sans-serif" font-size="${number(size)}"${style}${colorAttributes('fill', color)}`;
}

/** Draws runs of text, and notes which of the bundled fonts they need. */
export class TextPainter {
  /** By file. */
  readonly fonts = new Map<string, FontFace>();
  private readonly nearest = new Map<string, FontFace>();

  constructor(private readonly writer: SvgWriter) {}

  /** A bold or italic that the family lacks is faked here, since not every viewer would. */
  paint(run: TextRun): void {
    const { scaleX = 1, width, size, color, baseline, shadow } = run;
    if (scaleX <= 0) return;
    const face = this.useFace(run.family, run.weight, run.italic);
    const skew = run.italic && !face.italic ? FAKE_ITALIC_SKEW : 0;
    const attributes = [
      ` x="${listOfPositions(run.positions, scaleX)}" y="${number(baseline)}"`,
      scaleX === 1 && skew === 0 ? '' : matrixAttribute([scaleX, 0, -skew, 1, skew * baseline, 0]),
      width === undefined
        ? ''
        : ` textLength="${number(width / scaleX)}" lengthAdjust="spacingAndGlyphs"`,
      fontAttributes(face, size, color),
      run.weight - face.weight < 200
        ? ''
        : `${colorAttributes('stroke', color)} stroke-width="${number(size * FAKE_BOLD_STROKE)}"`,
      shadow ? this.shadowAttribute(shadow) : '',
    ];
    this.writer.write(`<text${attributes.join('')}>${escapeXml(run.text)}</text>`);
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
    const font = fontAttributes(this.useFace('Roboto', 400, false), size, color);
    this.writer.write(
      `<text x="${number(x)}" y="${number(y + 0.35 * size)}" text-anchor="${anchor}"${font}>${escapeXml(text)}</text>`,
    );
  }

  private useFace(family: string, weight: number, italic: boolean): FontFace {
    const key = `${family} ${weight} ${italic}`;
    const known = this.nearest.get(key);
    if (known) return known;
    const members = BUNDLED_FONTS.filter((font) => font.family === family);
    const { fileName: file, ...style } = nearestFace(members, weight, italic);
    const face = { ...style, file };
    this.nearest.set(key, face);
    this.fonts.set(file, face);
    return face;
  }

  private shadowAttribute({ dx, dy, radius, color }: TextShadow): string {
    const shadow = `<feDropShadow dx="${number(dx)}" dy="${number(dy)}" stdDeviation="${number(deviationOf(radius))}"${colorAttributes('flood-color', color)}/>`;
    const region =
      ' x="-50%" y="-100%" width="200%" height="300%" color-interpolation-filters="sRGB"';
    return ` filter="url(#${this.writer.define('filter', `${region}>${shadow}`)})"`;
  }
}
