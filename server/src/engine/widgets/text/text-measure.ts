import type { StyledText } from '../../../resources/values/value.js';
import { bothSides } from '../../core/axis.js';
import { AT_MOST, EXACTLY, type MeasureSpec, specMode, specSize } from '../../core/measure-spec.js';
import { layOutText, type TextLayout, UNBROKEN } from '../../text/lines/text-layout.js';
import { widthOfHint, widthOfLines, widthUnbroken } from '../../text/lines/wanted-width.js';
import { type MeasuredText, measureText } from '../../text/measured-text.js';
import type { TextAppearance } from '../../text/text-appearance.js';
import { toAllCaps, toPassword, toSingleLine } from '../../text/transform.js';
import type { Limit } from './size-limits.js';
import { textDirectionOf } from './text-alignment.js';
import type { TextView } from './text-view.js';

/** A view's text and hint in lines, and the width that they gave the view. */
export interface TextLines {
  readonly width: number;
  readonly text: TextLayout;
  readonly hint?: TextLayout;
}

/** Only one change applies, so a single line in capitals keeps its newlines. */
function displayed(view: TextView): StyledText {
  const { content, appearance, input } = view;
  if (input.isPassword) return toPassword(content);
  // AppCompat asks for capitals once the text is editable, and that is too late.
  const keepsCase =
    input.isSelectable ||
    (input.acceptsKeys && view.isCompat && view.attributes.has('app:textAllCaps'));
  if (appearance.allCaps && !keepsCase) return toAllCaps(content, view.context.device.locale);
  return view.isSingleLine ? toSingleLine(content) : content;
}

/** Turns a text view's present settings into lines and sizes. */
export class TextMeasure {
  private readonly text: MeasuredText;
  private readonly hint?: MeasuredText;
  private readonly settings: Pick<TextView, 'content' | 'hintContent' | 'isSingleLine'>;

  constructor(
    private readonly view: TextView,
    private readonly appearance: TextAppearance = view.appearance,
  ) {
    const { content, hintContent, isSingleLine } = view;
    this.settings = { content, hintContent, isSingleLine };
    const { device } = view.context;
    const direction = view.input.isAlwaysLtr ? 'ltr' : textDirectionOf(view);
    this.text = measureText(displayed(view), appearance, direction, device);
    this.hint = view.hintContent && measureText(view.hintContent, appearance, direction, device);
  }

  /** Whether the view still has the text and style that were shaped. */
  get isCurrent(): boolean {
    const { view, settings } = this;
    return (
      view.appearance === this.appearance &&
      view.content === settings.content &&
      view.hintContent === settings.hintContent &&
      view.isSingleLine === settings.isSingleLine
    );
  }

  linesFor(spec: MeasureSpec): TextLines {
    const size = specSize(spec);
    if (specMode(spec) === EXACTLY) return this.linesAt(size);
    const { view, hint } = this;
    const { countsInk } = view;
    const limit = specMode(spec) === AT_MOST ? size : Infinity;
    const wanted = widthUnbroken(this.text, limit, countsInk);
    const hintWidth = hint ? widthUnbroken(hint, limit, countsInk && !hint.isPlainLine).width : 0;
    const first = this.linesAt(this.widthAround(wanted.width, hintWidth, limit), wanted.paragraphs);
    if (view.ellipsize) return first;
    // A window measures its views twice, and the second time they go by the lines that they have.
    const width = this.widthAround(
      first.text.hasSoftBreak ? wanted.width : widthOfLines(first.text, countsInk),
      !first.hint || first.hint.hasSoftBreak ? hintWidth : widthOfHint(first.hint, countsInk),
      limit,
    );
    return width === first.width ? first : this.linesAt(width, wanted.paragraphs);
  }

  linesAt(width: number, measuredParagraphs = 0): TextLines {
    const { text, hint, view } = this;
    const { isDynamic, acceptsKeys } = view.input;
    const room = Math.max(0, width - bothSides(view.compoundPadding, 'horizontal'));
    const inkParagraphs = isDynamic || text.paragraphs.length === 1 ? Infinity : measuredParagraphs;
    const options = {
      width: view.isSingleLine ? UNBROKEN.width : room,
      ...view.breakRules,
      inkParagraphs: view.countsInk ? inkParagraphs : 0,
      includesPadding: view.includesFontPadding,
      fallbackLineSpacing: view.appearance.fallbackLineSpacing,
      spacingMultiplier: view.lineSpacing.multiplier,
      spacingExtra: view.lineSpacing.extra,
      isDynamic,
      maxLines: view.maxLines,
      ellipsize: acceptsKeys ? undefined : view.ellipsize,
    };
    return {
      width,
      text: layOutText(text, options),
      hint: hint && layOutText(hint, { ...options, isDynamic: false, ellipsize: view.ellipsize }),
    };
  }

  /** A hint with no ellipsis is not held to the line limit. */
  wantedHeight({ text, hint }: TextLines): number {
    const ofText = this.heightAround(text, text.limitedHeight);
    if (!hint) return ofText;
    return Math.max(
      ofText,
      this.heightAround(hint, this.view.ellipsize ? hint.limitedHeight : hint.height),
    );
  }

  private widthAround(textWidth: number, hintWidth: number, limit: number): number {
    const { view } = this;
    const { top, bottom } = view.drawables;
    const inPixels = ({ amount, inPixels }: Limit): number =>
      inPixels ? amount : amount * view.lineHeight;
    const content = Math.max(textWidth, hintWidth, top?.width ?? 0, bottom?.width ?? 0);
    const capped = Math.min(
      content + bothSides(view.compoundPadding, 'horizontal'),
      inPixels(view.limits.maxWidth),
    );
    return Math.min(
      limit,
      Math.max(capped, inPixels(view.limits.minWidth), view.suggestedMinimum('horizontal')),
    );
  }

  private heightAround(layout: TextLayout, textHeight: number): number {
    const { view } = this;
    const { left, right } = view.drawables;
    const { minHeight, maxHeight } = view.limits;
    let height =
      Math.max(textHeight, left?.height ?? 0, right?.height ?? 0) +
      bothSides(view.compoundPadding, 'vertical');
    if (maxHeight.inPixels) height = Math.min(height, maxHeight.amount);
    const lineCount = Math.min(
      layout.lines.length,
      layout.options.isDynamic ? view.maxLines : Infinity,
    );
    if (minHeight.inPixels) height = Math.max(height, minHeight.amount);
    else if (lineCount < minHeight.amount)
      height += view.lineHeight * (minHeight.amount - lineCount);
    return Math.max(height, view.suggestedMinimum('vertical'));
  }
}
