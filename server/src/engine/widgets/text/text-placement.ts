import { type Box, boxAt, insetBox, intersection } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf } from '../../core/gravity.js';
import { drawLine, drawnWidth, type LineContent, type TextLook } from '../../text/draw-text.js';
import { findElision } from '../../text/lines/ellipsis.js';
import type { Line, TextLayout } from '../../text/lines/text-layout.js';
import { type LineAlignment, lineAlignmentOf } from './text-alignment.js';
import type { TextView } from './text-view.js';

/** More than any screen shows, scrolled or not. */
const MAX_PLACED_LINES = 2000;
const BULLET_RADIUS = 4;
/** Shares of the text size that Roboto's capitals and descenders reach. */
const CAP_HEIGHT = 0.71;
const DESCENDER = 0.21;

interface PlacedLine {
  readonly content: LineContent;
  readonly line: Line;
  readonly left: number;
  readonly width: number;
  readonly baseline: number;
}

/** How a view's text sits in its box, in the view's coordinates. */
export interface TextFit {
  /** Around the glyphs of each line that is drawn, from capitals to descenders, before clipping. */
  readonly lines: readonly Box[];
  /** The part of the view that text can show in. */
  readonly room: Box;
  /** What the lines need, as far as a line limit lets them go. */
  readonly neededWidth: number;
  readonly neededHeight: number;
  readonly lineCount: number;
  /** An ellipsis, a line limit or a single line was asked for, so lost text is intended. */
  readonly isLimited: boolean;
  readonly isEllipsized: boolean;
  /** The hint is what shows. */
  readonly isHint: boolean;
  /** The text is an editor's or can be selected, so the user can scroll to the rest. */
  readonly scrolls: boolean;
}

/** How far below the top of its room gravity puts text. */
export function verticalOffset(gravity: number, room: number, height: number): number {
  const alignment = alignmentOf(gravity, 'vertical', false);
  if (alignment === 'leading' || height >= room) return 0;
  return alignment === 'trailing' ? room - height : (room - height) >> 1;
}

function horizontalOffset(alignment: LineAlignment, rtl: boolean, slack: number): number {
  // A line that overflows is scrolled to show its start.
  if (slack < 0) return rtl ? slack : 0;
  if (alignment === 'center') return Math.floor(slack / 2);
  return alignment === 'right' || alignment === (rtl ? 'start' : 'end') ? Math.ceil(slack) : 0;
}

/** A laid-out view's lines, at their places. */
export class TextPlacement {
  readonly room: Box;
  private readonly clip: Box;
  private readonly lines: PlacedLine[] = [];

  constructor(
    private readonly view: TextView,
    private readonly layout: TextLayout,
  ) {
    const room = (this.room = insetBox(view.bounds, view.compoundPadding));
    const { maxLines } = layout.options;
    const height = layout.lines.at(Math.max(0, maxLines))?.top ?? layout.height;
    const top = room.top + verticalOffset(view.gravity, room.bottom - room.top, height);
    const overflows = layout.height > room.bottom - room.top;
    const bottom = height < layout.height ? Math.min(room.bottom, top + height) : room.bottom;
    this.clip = {
      ...room,
      top: 0,
      bottom: overflows || height < layout.height ? bottom : view.height,
    };
    const alignment = lineAlignmentOf(view, view.gravity);
    for (const line of layout.lines.slice(0, Math.max(0, Math.min(maxLines, MAX_PLACED_LINES)))) {
      if (top + line.top >= this.clip.bottom && line !== layout.lines[0]) break;
      this.lines.push(this.place(line, top, alignment));
    }
  }

  get fit(): TextFit {
    const { layout, view, room } = this;
    const { size } = layout.measured.style;
    const { maxLines, ellipsize, isDynamic } = layout.options;
    const inked = this.lines.filter(
      ({ content }) => layout.measured.text.slice(content.start, content.end).trim() !== '',
    );
    return {
      lines: inked.map(({ left, width, baseline }) => ({
        left: Math.floor(left),
        top: baseline - Math.round(size * CAP_HEIGHT),
        right: Math.ceil(left + width),
        bottom: baseline + Math.round(size * DESCENDER),
      })),
      room,
      neededWidth: Math.ceil(Math.max(0, ...inked.map(({ width }) => width))),
      neededHeight: layout.limitedHeight,
      lineCount: layout.lines.length,
      isLimited: ellipsize !== undefined || maxLines !== Infinity,
      isEllipsized: this.lines.some(({ content }) => content.elision),
      isHint: view.text === '',
      scrolls: isDynamic,
    };
  }

  draw(canvas: Canvas, look: TextLook): void {
    const { clip, layout } = this;
    if (!intersection(clip, this.view.bounds)) return;
    const drawLines = (): void => {
      for (const { content, line, left, baseline } of this.lines) {
        drawLine(canvas, content, { left, baseline, limit: clip.right }, look);
        if (line.paragraph.margin > 0 && line.start === line.paragraph.start)
          canvas.oval(this.bulletBox(line, baseline), { fill: look.text });
      }
    };
    const isCut =
      layout.height > this.room.bottom - this.room.top ||
      this.lines.some(({ left, width }) => left < clip.left || left + width > clip.right + 1);
    if (isCut) canvas.group({ clip: { box: clip, radii: 0 } }, drawLines);
    else drawLines();
  }

  private bulletBox(line: Line, baseline: number): Box {
    const { ascent, descent } = this.layout.measured.metrics;
    const size = 2 * BULLET_RADIUS;
    const left = line.paragraph.rtl ? this.room.right - size : this.room.left;
    return boxAt(left, baseline + (descent - ascent - size) / 2, size, size);
  }

  private place(line: Line, top: number, alignment: LineAlignment): PlacedLine {
    const { layout, room } = this;
    const { measured } = layout;
    const { rtl, margin } = line.paragraph;
    const available = room.right - room.left;
    const elision = findElision(layout, line, available);
    const end = layout.visibleEnd(line);
    let content: LineContent = { measured, start: line.start, end, rtl, elision };
    let width = elision ? drawnWidth(content) : layout.extentOf(line).advance;
    if (line.end < line.paragraph.end && layout.options.isJustified) {
      const spaces = measured.text.slice(line.start, end).split(' ').length - 1;
      if (spaces > 0) {
        content = { ...content, wordSpacing: (available - margin - width) / spaces };
        width = available - margin;
      }
    }
    const left =
      room.left + (rtl ? 0 : margin) + horizontalOffset(alignment, rtl, available - margin - width);
    return { content, line, left, width, baseline: top + line.baseline };
  }
}
