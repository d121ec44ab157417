import { float } from '../../core/arithmetic.js';
import { inkWidth, type MeasuredText } from '../measured-text.js';
import type { TextLayout } from './text-layout.js';

/** What text asks for before it has lines, and how many paragraphs were measured to find out. */
export function widthUnbroken(
  measured: MeasuredText,
  limit: number,
  countsInk: boolean,
): { width: number; paragraphs: number } {
  const { paragraphs } = measured;
  let width = 0;
  for (const [index, paragraph] of paragraphs.entries()) {
    const extent = measured.extentOf(paragraph);
    const advance = measured.isPlainLine ? Math.ceil(extent.advance) : extent.advance;
    const own = paragraph.margin + (countsInk ? inkWidth({ ...extent, advance }) : advance);
    if (own > limit && !measured.isPlainLine) return { width: limit, paragraphs: index + 1 };
    width = Math.max(width, own);
  }
  return { width: Math.ceil(width), paragraphs: paragraphs.length };
}

/** A hint on a plain line is measured again by its advance, or by its ink alone if that is wider. */
export function widthOfHint(layout: TextLayout, countsInk: boolean): number {
  if (!layout.isPlainLine) return widthOfLines(layout, countsInk);
  const { advance, inkLeft, inkRight } = layout.extentOf(layout.lines[0]);
  return Math.ceil(Math.max(advance, countsInk ? inkRight - inkLeft : 0));
}

/** What text with no soft break asks for when it is measured again, from the lines that it has. */
export function widthOfLines(layout: TextLayout, countsInk: boolean): number {
  let widest = 0;
  let [seenLeft, seenRight, left, right] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const line of layout.lines) {
    const extent = layout.extentOf(line);
    const { rtl, margin } = line.paragraph;
    widest = Math.max(widest, margin + (countsInk ? inkWidth(extent) : extent.advance));
    seenLeft = Math.min(seenLeft, extent.inkLeft - (rtl ? extent.advance : 0));
    seenRight = Math.max(seenRight, extent.inkRight - (rtl ? extent.advance : 0));
    // Android moves the ink of all lines so far to the far side, not just a right-to-left line's own.
    const shift = rtl ? layout.options.width : 0;
    const hasInk = seenLeft < seenRight;
    left = Math.min(left, float((hasInk ? seenLeft : 0) + shift));
    right = Math.max(right, float((hasInk ? seenRight : 0) + shift));
  }
  return Math.ceil(countsInk ? Math.max(widest, float(right - left)) : widest);
}
