import { float } from '../../core/arithmetic.js';
import { type MeasuredText, nextTabStop, type Paragraph } from '../measured-text.js';
import { findOpportunities, type Opportunity } from './opportunities.js';

/** A space that takes no room at the end of a line. */
function hangs(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20 || unit === 0xa;
  const isTypographic = unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007;
  return isTypographic || unit === 0x1680 || unit === 0x205f || unit === 0x3000;
}

export function trimEnd(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && hangs(text.charCodeAt(trimmed - 1))) trimmed--;
  return trimmed;
}

/** Answers how wide any stretch of a paragraph is. Offsets count from the paragraph's start. */
export class Ruler {
  readonly text: string;
  readonly hasTabs: boolean;
  readonly size: number;
  /** The sum of the advances before each offset. */
  readonly positions: Float64Array;
  /** How many characters before each offset are in pieces whose ink leaves their advance. */
  private readonly overhangs: Uint32Array;
  private readonly spacing: number;
  private walk = { start: 0, end: 0, x: 0 };
  private found?: readonly Opportunity[];

  constructor(
    private readonly measured: MeasuredText,
    private readonly paragraph: Paragraph,
  ) {
    const { start, end } = paragraph;
    this.text = measured.text.slice(start, end);
    this.hasTabs = this.text.includes('\t');
    this.spacing = measured.runAt(start).style.spacing;
    const positions = (this.positions = new Float64Array(end - start + 1));
    const overhangs = (this.overhangs = new Uint32Array(end - start + 1));
    let [offset, size] = [0, 0];
    measured.forEachPiece(start, end, (piece, from, to, { style }) => {
      size = Math.max(size, style.size * style.scaleX);
      // Android has no ink at hand for a word that holds a tab.
      const touchesTab = measured.text[from - 1] === '\t' || measured.text[to] === '\t';
      const overhang = piece.overhangs && !touchesTab ? 1 : 0;
      for (const advance of piece.advances) {
        positions[offset + 1] = positions[offset] + advance;
        overhangs[offset + 1] = overhangs[offset] + overhang;
        offset++;
      }
    });
    this.size = size;
  }

  get opportunities(): readonly Opportunity[] {
    return (this.found ??= findOpportunities(this.text));
  }

  hasAdvance(offset: number): boolean {
    return this.positions[offset + 1] !== this.positions[offset];
  }

  /** Of a line that ends in no space. */
  width(start: number, end: number): number {
    const { positions } = this;
    if (!this.hasTabs) return float(positions[end] - positions[start] - this.spacing);
    // A line grows word by word, so the walk goes on from where it last stopped.
    if (this.walk.start !== start || this.walk.end > end) this.walk = { start, end: start, x: 0 };
    const { walk } = this;
    for (; walk.end < end; walk.end++) {
      const advance = positions[walk.end + 1] - positions[walk.end];
      walk.x = this.text[walk.end] === '\t' ? nextTabStop(walk.x) : walk.x + advance;
    }
    return float(walk.x - this.spacing);
  }

  /** How much of a line's width is spaces. */
  spaceWidth(start: number, end: number): number {
    let width = 0;
    for (let offset = start; offset < end; offset++)
      if (this.text[offset] === ' ') width += this.positions[offset + 1] - this.positions[offset];
    return width;
  }

  /** Whether a line whose advances fit is too wide all the same. */
  inkExceeds(start: number, end: number, room: number): boolean {
    if (end <= start || this.overhangs[end] === this.overhangs[start]) return false;
    // Ink passes the advances by less than an em; a tab may take far less room than its ink assumes.
    if (room - this.width(start, end) > this.size * (this.hasTabs ? 4 : 1)) return false;
    const origin = this.paragraph.start;
    const { inkLeft, inkRight } = this.measured.extent(origin + start, origin + end, false);
    return float(inkRight - inkLeft) > room;
  }
}

const rulers = new WeakMap<Paragraph, Ruler>();

export function rulerFor(measured: MeasuredText, paragraph: Paragraph): Ruler {
  let ruler = rulers.get(paragraph);
  if (!ruler) rulers.set(paragraph, (ruler = new Ruler(measured, paragraph)));
  return ruler;
}
