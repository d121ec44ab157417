import { float } from '../../core/arithmetic.js';
import type { VerticalMetrics } from '../fonts/glyphs.js';
import { type Extent, inkWidth, type MeasuredText, type Paragraph } from '../measured-text.js';
import { breakGreedily } from './greedy.js';
import { breakOptimally, type BreakRules } from './optimal.js';
import { rulerFor, trimEnd } from './ruler.js';

export type Ellipsize = 'start' | 'middle' | 'end' | 'marquee';

interface LayoutOptions extends BreakRules {
  readonly width: number;

  /** In how many paragraphs, from the first, ink past a line's advance forces a break. */
  readonly inkParagraphs: number;
  readonly includesPadding: boolean;
  readonly fallbackLineSpacing: boolean;
  readonly spacingMultiplier: number;
  readonly spacingExtra: number;
  /** Text that can be edited or selected: it has all its lines, and adds its font padding last. */
  readonly isDynamic: boolean;
  readonly maxLines: number;
  readonly ellipsize: Ellipsize | undefined;
}

/** For text that stays on one line whatever its length. */
export const UNBROKEN: LayoutOptions = {
  width: 1024 * 1024,
  strategy: 'simple',
  hyphenation: 'none',
  isJustified: false,
  inkParagraphs: 0,
  includesPadding: true,
  fallbackLineSpacing: true,
  spacingMultiplier: 1,
  spacingExtra: 0,
  isDynamic: false,
  maxLines: 1,
  ellipsize: 'end',
};

export interface Line {
  readonly paragraph: Paragraph;
  readonly start: number;
  /** With its trailing spaces, without its newline. */
  readonly end: number;
  readonly top: number;
  readonly baseline: number;
  /** Where it would end as the last line. */
  readonly lastBottom: number;
}

type LineRange = Pick<Line, 'paragraph' | 'start' | 'end'>;

/** The optimal breaker may try every start of a line for every end; past this much work, lines are filled greedily. */
const MAX_BREAK_TRIALS = 30_000_000;
const CAPITALS_PER_ASCENT = 0.787;
const MAX_LAYOUTS_PER_TEXT = 8;

function breakParagraph(measured: MeasuredText, index: number, options: LayoutOptions): number[] {
  const paragraph = measured.paragraphs[index];
  const room = options.width - paragraph.margin;
  const extent = measured.extentOf(paragraph);
  const length = paragraph.end - paragraph.start;
  const hasTab = (): boolean => measured.text.slice(paragraph.start, paragraph.end).includes('\t');
  if (length === 0 || (inkWidth(extent) + 1 < room && !hasTab())) return [length];
  const ruler = rulerFor(measured, paragraph);
  const countsInk = index < options.inkParagraphs;
  const trials = (length ** 2 * room) / extent.advance;
  return options.strategy === 'simple' || ruler.hasTabs || trials > MAX_BREAK_TRIALS
    ? breakGreedily(ruler, room, countsInk, options.hyphenation !== 'none')
    : breakOptimally(ruler, room, countsInk, options);
}

function roundAwayFromZero(value: number): number {
  return Math.sign(value) * Math.floor(Math.abs(value) + 0.5);
}

/** `<font height>` takes room from above the capitals first, then from below the baseline. */
function withHeight(
  { top, ascent, descent, bottom }: VerticalMetrics,
  height: number,
): VerticalMetrics {
  if (top + bottom < height)
    return { top: height - bottom, ascent: ascent + height, descent, bottom };
  const capitals = Math.ceil(top * CAPITALS_PER_ASCENT);
  if (height - descent >= capitals)
    return { top: height - bottom, ascent: height - descent, descent, bottom };
  const above = Math.min(capitals, height);
  return { top: above, ascent: above, descent: height - above, bottom: height - above };
}

/** Text broken into lines of one width. */
export class TextLayout {
  readonly lines: Line[] = [];
  /** Of all its lines. */
  readonly height: number;
  /** Set as one line without consulting the line breaker. */
  readonly isPlainLine: boolean;
  /** The last line holds or stands for more text than fits, and ends in an ellipsis. */
  readonly isTruncated: boolean;
  private readonly extents = new Map<Line, Extent>();

  constructor(
    readonly measured: MeasuredText,
    readonly options: LayoutOptions,
  ) {
    const [first] = measured.paragraphs;
    this.isPlainLine =
      measured.isPlainLine &&
      !options.isDynamic &&
      Math.ceil(measured.extentOf(first).advance) <= options.width;
    const ranges = this.isPlainLine
      ? [{ paragraph: first, start: 0, end: first.end }]
      : this.breakLines();
    const { maxLines, ellipsize, isDynamic } = options;
    const last = ranges[ranges.length - 1];
    // The empty line after a final newline is left out once the limit is reached.
    const dropsLast =
      !isDynamic && ranges.length > Math.max(1, maxLines) && last.start === measured.text.length;
    if (dropsLast) ranges.pop();
    const canTruncate =
      ellipsize === 'end' || (maxLines === 1 && (ellipsize === 'start' || ellipsize === 'middle'));
    this.isTruncated = canTruncate && !isDynamic && maxLines > 0 && ranges.length > maxLines;
    if (this.isTruncated) {
      const cut = ranges[maxLines - 1];
      ranges.splice(maxLines - 1, Infinity, { ...cut, end: cut.paragraph.end });
    }
    this.height = this.stack(ranges, this.isTruncated || !dropsLast);
  }

  get hasSoftBreak(): boolean {
    return this.lines.some((line) => line.end < line.paragraph.end);
  }

  /** Where a line's visible characters end. Only the last line keeps its trailing spaces. */
  visibleEnd(line: Line): number {
    const keepsSpaces =
      line === this.lines[this.lines.length - 1] || line.end === line.paragraph.end;
    return keepsSpaces ? line.end : trimEnd(this.measured.text, line.start, line.end);
  }

  extentOf(line: Line): Extent {
    const { paragraph, start, end } = line;
    if (start === paragraph.start && end === paragraph.end)
      return this.measured.extentOf(paragraph);
    let extent = this.extents.get(line);
    if (!extent)
      this.extents.set(line, (extent = this.measured.extent(start, this.visibleEnd(line))));
    return extent;
  }

  /** The height of as many lines as the limit allows. */
  get limitedHeight(): number {
    const { maxLines, isDynamic } = this.options;
    if (this.lines.length <= maxLines) return this.height;
    if (maxLines <= 0) return 0;
    return isDynamic ? this.lines[maxLines].top : this.lines[maxLines - 1].lastBottom;
  }

  private breakLines(): LineRange[] {
    return this.measured.paragraphs.flatMap((paragraph, index) =>
      breakParagraph(this.measured, index, this.options).map((end, line, ends) => ({
        paragraph,
        start: paragraph.start + (line === 0 ? 0 : ends[line - 1]),
        end: paragraph.start + end,
      })),
    );
  }

  private metricsOf(
    paragraph: Paragraph,
    start: number,
    end: number,
    previous?: VerticalMetrics,
  ): VerticalMetrics {
    const { measured, options, isPlainLine } = this;
    const natural = measured.metricsOf(start, end, options.fallbackLineSpacing, isPlainLine);
    // A paragraph's later lines start from the height that was forced on the line before.
    if (paragraph.lineHeight !== undefined)
      return withHeight(
        previous && start > paragraph.start ? previous : natural,
        paragraph.lineHeight,
      );
    if (!options.isDynamic) return natural;
    // An editor's lines are at least as tall as its font, rounded outward.
    const { size, font } = measured.style;
    const { ascent, descent } = font.face.metrics();
    return {
      ...natural,
      top: Math.max(natural.top, Math.ceil(ascent * size)),
      bottom: Math.max(natural.bottom, Math.ceil(descent * size)),
    };
  }

  private stack(ranges: readonly LineRange[], closesLast: boolean): number {
    const { includesPadding, isDynamic, spacingMultiplier, spacingExtra } = this.options;

    let top = 0;
    let previous: VerticalMetrics | undefined;
    ranges.forEach(({ paragraph, start, end }, index) => {
      // A newline's markup counts for the line that it ends.
      const withNewline =
        end === paragraph.end ? Math.min(end + 1, this.measured.text.length) : end;
      const metrics = (previous = this.metricsOf(paragraph, start, withNewline, previous));
      const above = includesPadding && index === 0 ? metrics.top : metrics.ascent;
      const baseline = top + above;
      const lastBottom = baseline + (includesPadding ? metrics.bottom : metrics.descent);
      this.lines.push({ paragraph, start, end, top, baseline, lastBottom });
      const height = (isDynamic ? metrics.ascent : above) + metrics.descent;
      const gain = roundAwayFromZero(
        float(float(height * float(spacingMultiplier - 1)) + spacingExtra),
      );
      top =
        closesLast && index === ranges.length - 1 ? lastBottom : baseline + metrics.descent + gain;
    });
    return top;
  }
}

const layouts = new WeakMap<MeasuredText, TextLayout[]>();

function areSame(a: LayoutOptions, b: LayoutOptions): boolean {
  for (const name in a)
    if (a[name as keyof LayoutOptions] !== b[name as keyof LayoutOptions]) return false;
  return true;
}

/** Remembered with the text, so that a keystroke elsewhere breaks no line again. */
export function layOutText(measured: MeasuredText, options: LayoutOptions): TextLayout {
  const known = layouts.get(measured) ?? [];
  let layout = known.find((other) => areSame(other.options, options));
  if (!layout) {
    layout = new TextLayout(measured, options);
    layouts.set(measured, [layout, ...known.slice(0, MAX_LAYOUTS_PER_TEXT - 1)]);
  }
  return layout;
}
