import type { Edges } from '../../../resources/drawables/drawable.js';
import type { Reference, StyledText } from '../../../resources/values/value.js';
import type { Attributes } from '../../core/attributes.js';
import { bothSides, insetBox } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { Gravity, withDefaultAxes } from '../../core/gravity.js';
import { AT_MOST, EXACTLY, type MeasureSpec, specMode, specSize } from '../../core/measure-spec.js';
import type { TextShadow } from '../../core/text-run.js';
import { View, type ViewInit } from '../../core/view.js';
import type { BreakRules } from '../../text/lines/optimal.js';
import type { Ellipsize, TextLayout } from '../../text/lines/text-layout.js';
import { lastOf, readTextAppearance, type TextAppearance } from '../../text/text-appearance.js';
import { withLinks } from './auto-link.js';
import { largestFitting, readSizeChoices, type SizeChoices } from './auto-size.js';
import { paddingForBaselines } from './baseline-padding.js';
import {
  type CompoundDrawables,
  drawCompoundDrawables,
  paddingWith,
  readCompoundDrawables,
  tinted,
} from './compound-drawables.js';
import { type InputMode, readInputMode } from './input-mode.js';
import {
  lineHeightOf,
  readBreakRules,
  type LineSpacing,
  materialLineHeight,
  readLineSpacing,
  withLineHeight,
} from './line-spacing.js';
import { lineLimit, readSizeLimits, type SizeLimits } from './size-limits.js';
import { type TextLines, TextMeasure } from './text-measure.js';
import { type TextFit, TextPlacement, verticalOffset } from './text-placement.js';

const BLACK = 0xff000000;
const ELLIPSES = [undefined, 'start', 'middle', 'end', 'marquee'] as const;

const MATERIAL_TEXT_VIEW = 'com.google.android.material.textview.MaterialTextView';

/**
 * Text with drawables around it. The class also serves as its AppCompat and Material forms, which
 * its lineage tells apart. Whoever changes a setting after a measure calls `forceLayout`.
 */
export class TextView extends View {
  /** An AppCompat view, which reads `app:` attributes too. */
  readonly isCompat: boolean;
  readonly input: InputMode;
  readonly breakRules: BreakRules;
  /** Ink beyond a line's advance widens the view. */
  readonly countsInk: boolean;
  readonly limits: SizeLimits;
  content: StyledText;
  hintContent?: StyledText;
  appearance: TextAppearance;
  gravity: number;
  ellipsize?: Ellipsize;
  isSingleLine = false;
  includesFontPadding: boolean;
  lineSpacing: LineSpacing;
  drawables: CompoundDrawables;
  drawablePadding: number;
  /** Replaces the colour that the attributes give the hint. */
  hintColor?: number = undefined;

  /** Where colours are looked up when the view is drawn; later ones win. */
  private colorSources: readonly Attributes[];
  private ownColor?: number;
  private readonly sizeChoices?: SizeChoices;
  private shaped?: TextMeasure = undefined;
  private lines?: TextLines = undefined;
  private placed?: TextPlacement = undefined;

  constructor(init: ViewInit) {
    super(init);
    const { attributes, context, lineage } = init;
    const isCompat = (this.isCompat = lineage.some((name) =>
      name.startsWith('androidx.appcompat.'),
    ));
    const written = attributes.styledText('android:text') ?? { text: '' };
    const content = withLinks(written, attributes.integer('android:autoLink', 0));
    const input = (this.input = readInputMode(
      attributes,
      this.isA('android.widget.EditText'),
      content !== written,
    ));
    const style = attributes.reference('android:textAppearance');
    const sources = [style ? attributes.ofStyle(style) : context.attributesOf({}), attributes];
    this.colorSources = sources;
    this.ownColor = attributes.color('android:textColor', undefined);
    this.appearance = readTextAppearance(sources, context, {
      isCompat,
      isPassword: input.isPassword,
    });

    this.content =
      content.text.length > input.maxLength
        ? { ...content, text: content.text.slice(0, input.maxLength) }
        : content;
    this.hintContent = attributes.styledText('android:hint');
    this.gravity = withDefaultAxes(attributes.integer('android:gravity', Gravity.NONE));
    this.limits = readSizeLimits(attributes);
    if (input.isSingleLine) this.setSingleLine();
    const ellipsizesByDefault = input.isSingleLine && !input.acceptsKeys;
    this.ellipsize =
      ELLIPSES[
        attributes.integer('android:ellipsize', ellipsizesByDefault ? ELLIPSES.indexOf('end') : 0)
      ];
    this.breakRules = readBreakRules(attributes);
    this.countsInk = attributes.boolean('android:useBoundsForWidth', true);
    this.includesFontPadding = attributes.boolean('android:includeFontPadding', true);
    this.lineSpacing = readLineSpacing(attributes, this.appearance, isCompat);
    if (this.isA(MATERIAL_TEXT_VIEW) && materialLineHeight(attributes) < 0)
      this.lineHeight = materialLineHeight(sources[0]);
    this.drawables = readCompoundDrawables(attributes, this.rtl, isCompat);
    this.drawablePadding = attributes.pixelSize('android:drawablePadding', 0);
    this.padding = paddingForBaselines(this);
    this.sizeChoices = this.isA('android.widget.EditText')
      ? undefined
      : readSizeChoices(attributes, isCompat);
    if (isCompat && attributes.has('app:backgroundTint'))
      this.background = tinted(this.background, attributes, 'background', true);
  }

  get text(): string {
    return this.content.text;
  }

  set text(text: string) {
    this.content = { text };
  }

  get hint(): string | undefined {
    return this.hintContent?.text;
  }

  set hint(text: string | undefined) {
    this.hintContent = text === undefined ? undefined : { text };
  }

  /** In pixels. */
  get textSize(): number {
    return this.appearance.size;
  }

  set textSize(size: number) {
    this.appearance = { ...this.appearance, size };
  }

  get textColor(): number {
    return this.ownColor ?? this.colorOf('android:textColor') ?? BLACK;
  }

  set textColor(color: number) {
    this.ownColor = color;
  }

  /** Infinite where there is no limit, or one in pixels. */
  get maxLines(): number {
    const { amount, inPixels } = this.limits.maxHeight;
    return inPixels ? Infinity : amount;
  }

  set maxLines(count: number) {
    this.limits.maxHeight = lineLimit(count);
  }

  /** From one baseline to the next. Setting a negative one changes nothing. */
  get lineHeight(): number {
    return lineHeightOf(this.appearance, this.lineSpacing);
  }

  set lineHeight(height: number) {
    this.lineSpacing = withLineHeight(this.lineSpacing, height, this.appearance);
  }

  /** The padding, and the room that drawables take beside the text. */
  get compoundPadding(): Edges {
    return paddingWith(this.drawables, this.padding, this.drawablePadding);
  }

  /** The text's lines as of the latest measure. */
  get textLayout(): TextLayout | undefined {
    this.settle();
    return this.lines?.text;
  }

  get lineCount(): number {
    return this.textLayout?.lines.length ?? 0;
  }

  /** How the text or hint sits in the view after layout; nothing if there is neither. */
  get textFit(): TextFit | undefined {
    return this.placement?.fit;
  }

  /** Keeps the text on one line, which scrolls or ends in the `ellipsize` that is set. */
  setSingleLine(): void {
    this.isSingleLine = true;
    this.limits.minHeight = this.limits.maxHeight = lineLimit(1);
  }

  setTextAppearance(style: Reference): void {
    const source = this.attributes.ofStyle(style);
    this.appearance = readTextAppearance([source], this.context, {
      base: this.appearance,
      isCompat: this.isCompat,
    });
    this.colorSources = [...this.colorSources, source];
    if (source.has('android:textColor')) this.ownColor = undefined;
    if (this.isA(MATERIAL_TEXT_VIEW)) this.lineHeight = materialLineHeight(source);
  }

  override drawContent(canvas: Canvas): void {
    drawCompoundDrawables(
      canvas,
      this.drawables,
      this.contentBounds,
      insetBox(this.bounds, this.compoundPadding),
    );
    const { placement } = this;
    if (!placement) return;
    const hintColor =
      this.text === '' ? (this.hintColor ?? this.colorOf('android:textColorHint')) : undefined;
    const link = this.content.spans && this.colorOf('android:textColorLink');
    placement.draw(canvas, { text: hintColor ?? this.textColor, link, shadow: this.readShadow() });
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const measure = this.textMeasure;
    const lines = (this.lines = measure.linesFor(widthSpec));
    const mode = specMode(heightSpec);
    const height = mode === EXACTLY ? specSize(heightSpec) : measure.wantedHeight(lines);
    this.setMeasuredSize(
      lines.width,
      mode === AT_MOST ? Math.min(height, specSize(heightSpec)) : height,
    );
  }

  protected override computeBaseline(): number {
    if (!this.lines) return -1;
    const { text } = this.lines;
    const padding = this.compoundPadding;
    const room = this.measuredHeight - bothSides(padding, 'vertical');
    return padding.top + verticalOffset(this.gravity, room, text.height) + text.lines[0].baseline;
  }

  protected override onLayout(): void {
    this.placed = undefined;
  }

  private get textMeasure(): TextMeasure {
    if (!this.shaped?.isCurrent) this.shaped = new TextMeasure(this);
    return this.shaped;
  }

  private get placement(): TextPlacement | undefined {
    if (this.placed || (this.text === '' && !this.hint)) return this.placed;
    // A parent may lay a view out that it never measured, or change its text afterwards.
    const width = this.lines?.width ?? this.width;
    const lines = this.linesInSize(this.fittedSize(width), width);
    return (this.placed = new TextPlacement(
      this,
      this.text === '' && lines.hint ? lines.hint : lines.text,
    ));
  }

  private linesInSize(size: number, width: number): TextLines {
    if (size !== this.textSize)
      return new TextMeasure(this, { ...this.appearance, size }).linesAt(width);
    return this.lines ? this.textMeasure.linesFor(this.widthSpec) : this.textMeasure.linesAt(width);
  }

  /** Autosizing follows layout, so it changes what is drawn but no box. */
  private fittedSize(width: number): number {
    if (!this.sizeChoices) return this.textSize;
    const room = this.height - bothSides(this.compoundPadding, 'vertical');
    return largestFitting(this.sizeChoices, (size) => {
      const { text } = this.linesInSize(size, width);
      return !text.isTruncated && text.lines.length <= this.maxLines && text.height <= room;
    });
  }

  private readShadow(): TextShadow | undefined {
    const color = this.colorOf('android:shadowColor');
    if (!color) return undefined;
    const [dx, dy, radius] = ['Dx', 'Dy', 'Radius'].map(
      (name) =>
        lastOf(this.colorSources, (source) => source.float(`android:shadow${name}`, undefined)) ??
        0,
    );
    return radius > 0 ? { dx, dy, radius, color } : undefined;
  }

  private colorOf(key: string): number | undefined {
    return lastOf(this.colorSources, (source) => source.color(key, undefined));
  }
}
