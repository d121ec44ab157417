import type { Canvas } from '../core/canvas.js';
import { boxAt } from '../core/axis.js';
import type { TextShadow } from '../core/text-run.js';
import { visualRuns } from './direction.js';
import { FAKE_BOLD_STROKE, FAKE_ITALIC_SKEW } from './fonts/glyphs.js';
import { type Font, fontFor } from './fonts/typeface.js';
import { ELLIPSIS, type Elision } from './lines/ellipsis.js';
import { type MeasuredText, nextTabStop } from './measured-text.js';
import { measurePiece, type Piece } from './piece.js';

import type { StyleRun } from './spans.js';

/** Far more than fits across a screen. */
const MAX_DRAWN_CHARACTERS = 4000;
/** Shares of the text size, as Roboto has them. */
const RULE_THICKNESS = 100 / 2048;
const UNDERLINE_OFFSET = 150 / 2048;
const STRIKE_OFFSET = -612 / 2048;

export interface TextLook {
  readonly text: number;
  readonly link?: number;
  readonly shadow?: TextShadow;
}

/** A stretch of text to draw as one line. */
export interface LineContent {
  readonly measured: MeasuredText;
  readonly start: number;
  readonly end: number;
  readonly rtl: boolean;
  readonly elision?: Elision;
  /** Added to each space, to justify the line. */
  readonly wordSpacing?: number;
}

/** Characters side by side that one call can draw. */
interface Stretch {
  readonly run: StyleRun;
  /** Absent for right-to-left text. */
  readonly font: Font | undefined;
  readonly left: number;
  right: number;
  text: string;
  readonly positions: number[];
}

/** Gathers pieces from left to right into as few calls as their fonts and markup allow. */
class LinePainter {
  private stretch?: Stretch;

  constructor(
    private readonly canvas: Canvas,
    private readonly look: TextLook,
    private readonly baseline: number,
    public x: number,
  ) {}

  add(text: string, piece: Piece, run: StyleRun): void {
    this.drawOutlines(piece, run);
    for (const { start, end, font } of piece.segments) {
      const stretch = this.stretchFor(run, font);
      for (let offset = start; offset < end;) {
        // The characters of a ligature share its advance.
        let next = offset + 1;
        while (next < end && piece.advances[next] === 0) next++;
        const count = next === offset + 1 ? 1 : [...text.slice(offset, next)].length;
        const share = piece.advances[offset] / count;
        const x = this.x + run.style.spacing / 2;
        for (let index = 0; index < count; index++) stretch.positions.push(x + index * share);
        this.x += piece.advances[offset];
        offset = next;
      }
      stretch.text += text.slice(start, end);
      stretch.right = this.x;
    }
  }

  /** Right-to-left text goes to the viewer whole, to be ordered and joined there. */
  addUnshaped(text: string, width: number, run: StyleRun): void {
    this.flush();
    const stretch = this.stretchFor(run, undefined);
    stretch.text = text.trim() === '' ? text : `\u202b${text}\u202c`;
    stretch.right = this.x += width;
    this.flush();
  }

  flush(): void {
    if (!this.stretch) return;
    const { run, font, text, positions, left, right } = this.stretch;
    this.stretch = undefined;
    const { size, typeface, scaleX } = run.style;
    const [color, baseline] = [this.colorOf(run), this.baseline + run.baselineShift];
    const band = (top: number, height: number, fill: number): void =>
      this.canvas.rect(boxAt(left, baseline + top * size, right - left, height * size), { fill });
    const { ascent, descent } = fontFor(typeface).face.metrics();
    if (run.background !== undefined) band(-ascent, ascent + descent, run.background);
    const drawing = font?.face.drawing ?? { kind: 'fitted', family: 'Roboto' };
    if (drawing.kind !== 'outlines' && text.trim() !== '') {
      const { family } = drawing;
      const weight = font && !font.fakeBold ? font.face.weight : typeface.weight;
      const isPlaced = drawing.kind === 'placed';
      this.canvas.text({
        text,
        positions: isPlaced ? positions : [left],
        width: isPlaced ? undefined : right - left,
        baseline,
        size,
        scaleX,
        color,
        family,
        weight,
        italic: typeface.italic,
        shadow: this.look.shadow,
      });
    }
    if (run.underline) band(UNDERLINE_OFFSET, RULE_THICKNESS, color);
    if (run.strike) band(STRIKE_OFFSET, RULE_THICKNESS, color);
  }

  private stretchFor(run: StyleRun, font: Font | undefined): Stretch {
    if (this.stretch?.run === run && this.stretch.font?.face.id === font?.face.id)
      return this.stretch;
    this.flush();
    return (this.stretch = { run, font, left: this.x, right: this.x, text: '', positions: [] });
  }

  private colorOf(run: StyleRun): number {
    return (run.isLink ? this.look.link : undefined) ?? run.color ?? this.look.text;
  }

  /** No viewer has an app's own font, so its glyphs are drawn as shapes. */
  private drawOutlines(piece: Piece, run: StyleRun): void {
    const color = this.colorOf(run);
    for (const { glyph, font, x, y } of piece.glyphs) {
      const source = font.face.source();
      const data = source.path?.(glyph);
      if (!data) continue;
      const scale = run.style.size / source.unitsPerEm;
      const skew = font.fakeItalic ? scale * FAKE_ITALIC_SKEW : 0;
      const origin = [this.x + x, this.baseline + run.baselineShift + y];
      const stroke = font.fakeBold
        ? { width: source.unitsPerEm * FAKE_BOLD_STROKE, color }
        : undefined;
      this.canvas.group({ matrix: [scale * run.style.scaleX, 0, skew, -scale, ...origin] }, () =>
        this.canvas.path(data, { fill: color, stroke }),
      );
    }
  }
}

/** The width of a line as it is drawn, with its ellipsis. */
export function drawnWidth({ measured, start, end, elision }: LineContent): number {
  if (!elision) return measured.extent(start, end).advance;
  const mark = measurePiece(ELLIPSIS, measured.runAt(elision.start).style).width;
  return (
    measured.extent(start, elision.start).advance + mark + measured.extent(elision.end, end).advance
  );
}

/** Draws a line from its left end, as far as `limit`. */
export function drawLine(
  canvas: Canvas,
  { measured, start, end, rtl, elision, wordSpacing = 0 }: LineContent,
  place: { readonly left: number; readonly baseline: number; readonly limit: number },
  look: TextLook,
): void {
  const { left, baseline, limit } = place;
  const painter = new LinePainter(
    canvas,
    look,
    baseline,
    left - measured.runAt(start).style.spacing / 2,
  );
  const addPieces = (from: number, to: number): void =>
    measured.forEachPiece(from, to, (piece, pieceStart, pieceEnd, run) => {
      if (painter.x > limit) return;
      const text = measured.text.slice(pieceStart, pieceEnd);
      if (text === '\t') painter.x = left + nextTabStop(painter.x - left);
      else painter.add(text, piece, run);
      if (text === ' ') painter.x += wordSpacing;
    });
  const addRange = (from: number, last: number): void => {
    const to = Math.min(last, from + MAX_DRAWN_CHARACTERS);
    for (const run of visualRuns(measured.text.slice(from, to), rtl)) {
      const [runStart, runEnd] = [from + run.start, from + run.end];
      if (run.level % 2 === 0) addPieces(runStart, runEnd);
      else {
        const { advance } = measured.extent(runStart, runEnd);
        painter.addUnshaped(
          measured.text.slice(runStart, runEnd),
          advance,
          measured.runAt(runStart),
        );
      }
    }
  };
  if (elision) {
    const [head, tail] = [
      [start, elision.start],
      [elision.end, end],
    ] as const;
    const run = measured.runAt(elision.start);
    addRange(...(rtl ? tail : head));
    painter.add(ELLIPSIS, measurePiece(ELLIPSIS, run.style), run);
    addRange(...(rtl ? head : tail));
  } else addRange(start, end);
  painter.flush();
}
