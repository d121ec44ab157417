import type { Device } from '../../platform/devices.js';
import { densityOf } from '../../resources/values/dimensions.js';
import type { StyledText } from '../../resources/values/value.js';
import { float } from '../core/arithmetic.js';
import { detached } from '../../xml/detached.js';
import { BoundedCache } from './bounded-cache.js';
import { isRtl, type TextDirection } from './direction.js';
import type { VerticalMetrics } from './fonts/glyphs.js';
import { measurePiece, type Piece, pieceEnd } from './piece.js';
import { type StyleRun, styleRuns } from './spans.js';
import {
  fontMetrics,
  type ResolvedStyle,
  resolveStyle,
  roundHalfUp,
  type TextStyle,
} from './text-style.js';

const TAB_STOP = 20;
/** A list item's bullet is 8 pixels wide, and 10 from its text. */
const BULLET_MARGIN = 18;
/** With any of these, Android does not try the text as one plain line first. */
const NEEDS_PARAGRAPHS =
  /[\n\t\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufb1d-\ufdff\ufe70-\ufefe]/;
const BEYOND_ASCII = /[^\n -~]/;

/** How far a stretch of text reaches when it is set as one line. */
export interface Extent {
  readonly advance: number;
  /** Infinite where there is no ink. */
  readonly inkLeft: number;
  readonly inkRight: number;
}

/** Text up to a newline, which it leaves out. */
export interface Paragraph {
  readonly start: number;
  readonly end: number;
  readonly rtl: boolean;
  /** The room that bullets take at its start. */
  readonly margin: number;
  /** In pixels, from `<font height>`. */
  readonly lineHeight?: number;
}

export function inkWidth({ advance, inkLeft, inkRight }: Extent): number {
  return float(Math.max(inkRight, advance) - Math.min(inkLeft, 0));
}

export function nextTabStop(x: number): number {
  return Math.trunc((x + TAB_STOP) / TAB_STOP) * TAB_STOP;
}

/** Text in a style, ready to be set in any width. Shared by all the views and layouts that show it. */
export class MeasuredText {
  readonly text: string;
  readonly runs: readonly StyleRun[];
  readonly paragraphs: readonly Paragraph[];
  /** One left-to-right paragraph with no tab, which is never broken while its advance fits. */
  readonly isPlainLine: boolean;
  readonly metrics: VerticalMetrics;
  private readonly hasUniformHeight: boolean;
  /** The piece last measured from each offset. */
  private readonly pieces = new Map<number, Piece>();
  private readonly extents = new Map<Paragraph, Extent>();

  constructor(
    content: StyledText,
    readonly style: ResolvedStyle,
    direction: TextDirection,
    device: Device,
  ) {
    this.text = detached(content.text);
    this.runs = styleRuns(content, style, device);
    this.metrics = fontMetrics(style);
    const paragraphSpans =
      content.spans?.filter(
        ({ tag, attributes }) => tag === 'li' || (tag === 'font' && attributes.height),
      ) ?? [];
    let next = 0;
    this.paragraphs = this.text.split('\n').map((paragraph) => {
      const [start, end] = [next, next + paragraph.length];
      next = end + 1;
      const own = paragraphSpans.filter((span) => span.start <= end && span.end > start);
      const margin = own.filter(({ tag }) => tag === 'li').length * BULLET_MARGIN;
      const height = parseInt(own.findLast(({ tag }) => tag === 'font')?.attributes.height ?? '');
      const lineHeight = height >= 0 ? Math.trunc(height * densityOf(device)) : undefined;
      return { start, end, rtl: isRtl(paragraph, direction), margin, lineHeight };
    });
    this.isPlainLine =
      !this.paragraphs[0].rtl && paragraphSpans.length === 0 && !NEEDS_PARAGRAPHS.test(this.text);
    this.hasUniformHeight =
      !content.spans?.length && style.font.face.hasAscii === true && !BEYOND_ASCII.test(this.text);
  }

  /** Calls `visit` with each piece of a stretch, and the offsets that the piece spans. */
  forEachPiece(
    start: number,
    end: number,
    visit: (piece: Piece, from: number, to: number, run: StyleRun) => void,
  ): void {
    const { text, runs } = this;
    for (let index = this.runIndexAt(start), from = start; from < end; index++) {
      const run = runs[index];
      for (const limit = Math.min(end, run.end); from < limit;) {
        const to = pieceEnd(text, from, limit);
        visit(this.pieceAt(from, to, run), from, to, run);
        from = to;
      }
    }
  }

  /** The line breaker sees a tab's ink as a space's, not at its stop. */
  extent(start: number, end: number, hasTabStops = true): Extent {
    let [advance, inkLeft, inkRight] = [0, Infinity, -Infinity];
    if (start >= end) return { advance, inkLeft, inkRight };
    this.forEachPiece(start, end, (piece, from, _to, { style }) => {
      inkLeft = Math.min(inkLeft, float(advance + piece.inkLeft));
      inkRight = Math.max(inkRight, float(advance + piece.inkRight));
      if (this.text[from] !== '\t') advance = float(advance + piece.width);
      else
        advance = hasTabStops
          ? nextTabStop(advance)
          : float(advance + measurePiece(' ', style).width);
    });
    // A line has no letter spacing at its ends.
    const [before, after] = [
      this.runAt(start).style.spacing / 2,
      this.runAt(end - 1).style.spacing / 2,
    ];
    return {
      advance: float(float(advance - before) - after),
      inkLeft: float(inkLeft - before),
      inkRight: float(float(inkRight - before) - after),
    };
  }

  extentOf(paragraph: Paragraph): Extent {
    let extent = this.extents.get(paragraph);
    if (!extent)
      this.extents.set(paragraph, (extent = this.extent(paragraph.start, paragraph.end)));
    return extent;
  }

  /**
   * The height of a stretch, by its largest markup and, if they count, the fonts that it falls back
   * on. A plain line rounds those outward, and ignores raised and lowered text.
   */
  metricsOf(
    start: number,
    end: number,
    countsFallbacks: boolean,
    isPlainLine: boolean,
  ): VerticalMetrics {
    if (this.hasUniformHeight || start >= end) return this.metrics;
    let [top, ascent, descent, bottom] = [0, 0, 0, 0];
    let [above, below] = [0, 0];
    this.forEachPiece(start, end, (piece, _from, _to, run) => {
      const own = run.style === this.style ? this.metrics : fontMetrics(run.style);
      const shift = isPlainLine ? 0 : run.baselineShift;
      const [raise, drop] = [Math.max(0, -shift), Math.max(0, shift)];
      top = Math.max(top, own.top + raise);
      ascent = Math.max(ascent, own.ascent + raise);
      descent = Math.max(descent, own.descent + drop);
      bottom = Math.max(bottom, own.bottom + drop);
      [above, below] = [Math.max(above, piece.ascent), Math.max(below, piece.descent)];
    });
    if (!countsFallbacks) return { top, ascent, descent, bottom };
    ascent = Math.max(ascent, -roundHalfUp(-above));
    descent = Math.max(descent, roundHalfUp(below));
    return {
      top: Math.max(top, isPlainLine ? Math.ceil(above) : ascent),
      ascent,
      descent,
      bottom: Math.max(bottom, isPlainLine ? Math.ceil(below) : descent),
    };
  }

  runAt(offset: number): StyleRun {
    return this.runs[this.runIndexAt(offset)];
  }

  private pieceAt(from: number, to: number, run: StyleRun): Piece {
    const known = this.pieces.get(from);
    if (known?.advances.length === to - from) return known;
    const piece = measurePiece(this.text.slice(from, to), run.style);
    this.pieces.set(from, piece);
    return piece;
  }

  private runIndexAt(offset: number): number {
    let [low, high] = [0, this.runs.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

const texts = new BoundedCache<MeasuredText>(1_000_000);

export function measureText(
  content: StyledText,
  style: TextStyle,
  direction: TextDirection,
  device: Device,
): MeasuredText {
  const resolved = resolveStyle(style);
  const markup = content.spans
    ? `${device.dpi} ${style.typeface.baseWeight} ${JSON.stringify(content.spans)}`
    : '';
  return texts.get(
    `${resolved.key}${direction} ${markup}\n${content.text}`,
    () => new MeasuredText(content, resolved, direction, device),
  );
}
