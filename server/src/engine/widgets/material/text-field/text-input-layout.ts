import { FrameParams } from '../../../containers/frame-layout.js';
import { LinearLayout } from '../../../containers/linear/linear-layout.js';
import { type Box, insetBox, lengthOf, offsetBox } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import { Gravity } from '../../../core/gravity.js';
import type { MeasureSpec } from '../../../core/measure-spec.js';
import { readPadding } from '../../../core/padding.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View, ViewInit } from '../../../core/view.js';
import type { CompoundDrawables } from '../../text/compound-drawables.js';
import { EditText } from '../../text/edit-text.js';
import { lineLimit, pixelLimit } from '../../text/size-limits.js';
import type { TextView } from '../../text/text-view.js';
import { setState } from '../control-state.js';
import { libraryPixelSize } from '../library-figures.js';
import { asRelative } from '../relative-edges.js';
import { type Accessories, addAccessories, drawablesClearOf } from './accessories.js';
import { addCaptions, overflows } from './captions.js';
import { drawFilledBox, drawOutlinedBox, drawUnderline } from './field-box.js';
import { FloatingLabel, type PlacedLabel } from './floating-label.js';
import { addPart, addText, HUGE_FONT_SCALE, LARGE_FONT_SCALE } from './parts.js';

/**
 * A column that dresses one editor. The editor shares a frame with the icons at its ends, the
 * captions come next, and the box and the label are drawn around it. No field has the focus.
 */
export class TextInputLayout extends LinearLayout {
  accessories: Accessories = {};
  private readonly boxMode = this.attributes.enumName('app:boxBackgroundMode') ?? 'none';
  private readonly inputFrame: ViewGroup;
  private editor?: EditText = undefined;
  private ownDrawables: CompoundDrawables = {};
  private label?: FloatingLabel = undefined;
  private placeholder?: TextView = undefined;

  constructor(init: ViewInit) {
    super(init);
    this.orientation = 'vertical';
    this.inputFrame = addPart(this, 'android.widget.FrameLayout', {
      'android:layout_width': 'match_parent',
    }) as ViewGroup;
  }

  /** The frame takes the editor's place in the column, with its margins and weight. */
  override addView(child: View, index?: number): void {
    if (this.editor || !(child instanceof EditText)) {
      super.addView(child, index);
      return;
    }
    const params = new FrameParams(child.params.attributes, false);
    params.gravity = Gravity.CENTER_VERTICAL | Gravity.START;
    this.inputFrame.params = child.params;
    child.params = params;
    this.inputFrame.addView(child);
    this.editor = child;
    this.ownDrawables = child.drawables;
  }

  override onFinishInflate(): void {
    const { editor } = this;
    // The field reads this before the editor knows its direction.
    const padding = editor && readPadding(editor.attributes, editor.background, false);
    const captions = addCaptions(this, editor?.text.length ?? 0, padding);
    if (captions) {
      this.removeView(captions);
      this.addView(captions, 1);
    }
    if (!editor || !padding) {
      addAccessories(this, this.inputFrame, undefined, true);
      return;
    }
    this.lendWidthLimits(editor);
    const largeFont = this.largeFontName;
    if (this.boxMode === 'filled' && largeFont) {
      const [top, bottom] = ['top', 'bottom'].map((side) =>
        libraryPixelSize(this.context, `material_filled_edittext_${largeFont}_padding_${side}`),
      );
      editor.padding = asRelative({ ...padding, top, bottom }, editor.rtl);
    }
    if (!this.attributes.state.includes('enabled')) setState(editor, 'enabled', false);
    this.label = this.takeHint(editor);
    if (this.boxMode !== 'filled') this.inputFrame.params.margins.top = this.labelMargin;
    this.accessories = addAccessories(this, this.inputFrame, editor, this.labelFloats);
    this.addPlaceholder(editor);
  }

  override drawContent(canvas: Canvas): void {
    const { editor } = this;
    // An editor with a background of its own keeps it, and gets no box.
    if (!editor || editor.isGone || editor.background) return;
    const box = this.boxOf(editor);
    if (this.boxMode === 'filled') drawFilledBox(canvas, this, box);
    if (this.boxMode !== 'outline') return;
    const label = this.labelFloats ? this.placeLabel(editor) : undefined;
    drawOutlinedBox(canvas, this, box, label?.box, this.alertColor);
  }

  override drawForeground(canvas: Canvas): void {
    super.drawForeground(canvas);
    const { editor, alertColor } = this;
    if (!editor || editor.isGone) return;
    const color =
      alertColor ??
      this.attributes.color('android:textColorHint', undefined) ??
      editor.attributes.color('android:textColorHint', editor.textColor);
    this.placeLabel(editor)?.draw(canvas, color);
    if (this.boxMode === 'filled') drawUnderline(canvas, this, this.boxOf(editor), alertColor);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.setEditorDrawables(this.ownDrawables);
    super.onMeasure(widthSpec, heightSpec);
  }

  /** Material makes room for the accessories only after layout, so no box of the first frame has it. */
  protected override onLayout(): void {
    this.setEditorDrawables(this.ownDrawables);
    super.onLayout();
    if (this.editor) this.setEditorDrawables(drawablesClearOf(this.accessories, this.editor));
  }

  protected override computeBaseline(): number {
    if (!this.editor) return super.computeBaseline();
    this.inputFrame.settle();
    return this.editor.baseline + this.padding.top + this.labelMargin;
  }

  private get labelFloats(): boolean {
    return this.editor?.text !== '' || !this.attributes.boolean('app:expandedHintEnabled', true);
  }

  /** The room above the box for the floating label, kept even where there is no hint. */
  private get labelMargin(): number {
    if (!this.label || this.boxMode === 'filled') return 0;
    return Math.trunc(this.label.floatingHeight / (this.boxMode === 'outline' ? 2 : 1));
  }

  /** The part of a dimension's name that stands for the font scale, if that is a large one. */
  private get largeFontName(): string | undefined {
    const { fontScale } = this.context.device;
    if (fontScale < LARGE_FONT_SCALE) return undefined;
    return fontScale < HUGE_FONT_SCALE ? 'font_1_3' : 'font_2_0';
  }

  /** The colour of the label and the stroke while the text is longer than the counter allows. */
  private get alertColor(): number | undefined {
    return overflows(this, this.editor?.text.length ?? 0)
      ? this.attributes.color('app:counterOverflowTextColor', undefined)
      : undefined;
  }

  private setEditorDrawables(drawables: CompoundDrawables): void {
    if (!this.editor) return;
    this.editor.drawables = drawables;
    if (this.placeholder) this.placeholder.padding = this.editor.compoundPadding;
  }

  private boxOf(editor: View): Box {
    return offsetBox(editor.frame, this.inputFrame.left, this.inputFrame.top);
  }

  /** The field's own bounds on width replace the editor's. */
  private lendWidthLimits({ limits }: EditText): void {
    for (const bound of ['min', 'max'] as const) {
      const ems = this.attributes.integer(`android:${bound}Ems`, -1);
      const pixels = this.attributes.pixelSize(`android:${bound}Width`, -1);
      if (ems >= 0) limits[`${bound}Width`] = lineLimit(ems);
      else if (pixels >= 0) limits[`${bound}Width`] = pixelLimit(pixels);
    }
  }

  /** A field with no hint takes the editor's, which then no longer widens the editor. */
  private takeHint(editor: EditText): FloatingLabel | undefined {
    if (!this.attributes.boolean('app:hintEnabled', true)) return undefined;
    const own = this.attributes.string('android:hint');
    if (own) return new FloatingLabel(own, this, editor);
    const label = new FloatingLabel(editor.hint ?? '', this, editor);
    editor.hint = undefined;
    return label;
  }

  /** While it is hidden it still holds the frame open to one line of its own. */
  private addPlaceholder(editor: EditText): void {
    const text = this.attributes.string('app:placeholderText');
    if (!text) return;
    const isShown = this.labelFloats && editor.text === '';
    const placeholder = addText(this.inputFrame, this, 'placeholder', isShown ? text : '', {
      'android:layout_width': 'match_parent',
      'android:layout_height': 'match_parent',
    });
    placeholder.gravity = editor.gravity;
    this.placeholder = placeholder;
  }

  private placeLabel(editor: EditText): PlacedLabel | undefined {
    const { label, boxMode } = this;
    if (!label?.text) return undefined;
    const box = this.boxOf(editor);
    if (!this.labelFloats) {
      const { amount, inPixels } = editor.limits.minHeight;
      return label.placeResting(box, boxMode === 'filled' && (inPixels || amount <= 1));
    }
    if (boxMode === 'outline')
      return label.placeFloating({
        ...insetBox(box, editor.padding),
        top: box.top - this.labelMargin,
      });
    // Inside the box it starts above the prefix, not above the text.
    const [before, after] = [this.accessories.start, this.accessories.end].map((accessory) =>
      accessory?.affix ? lengthOf(accessory.affix.contentBounds, 'horizontal') : 0,
    );
    const affixes = asRelative({ left: -before, top: 0, right: -after, bottom: 0 }, this.rtl);
    const room = insetBox(insetBox(box, editor.compoundPadding), affixes);
    return label.placeFloating({
      ...room,
      top: boxMode === 'filled' ? box.top + this.labelInset : this.padding.top,
    });
  }

  /** From the top of a filled box to its floating label. */
  private get labelInset(): number {
    const name = this.largeFontName;
    return name
      ? libraryPixelSize(this.context, `material_${name}_box_collapsed_padding_top`)
      : this.attributes.pixelOffset('app:boxCollapsedPaddingTop', 0);
  }
}
