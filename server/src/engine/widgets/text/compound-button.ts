import type { Drawable, Edges } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf } from '../../core/gravity.js';
import type { ViewInit } from '../../core/view.js';
import { Button } from './button.js';
import { tinted } from './compound-drawables.js';
import { pixelLimit } from './size-limits.js';

/** Where a mark beside the text starts, in a view of this height. Padding plays no part. */
export function markTop(gravity: number, viewHeight: number, markHeight: number): number {
  const alignment = alignmentOf(gravity, 'vertical', false);
  if (alignment === 'center') return divide(viewHeight - markHeight, 2);
  return alignment === 'trailing' ? viewHeight - markHeight : 0;
}

/** A button with a mark at its start: a check box or a radio button. */
export class CompoundButton extends Button {
  readonly isChecked: boolean;
  private mark?: Drawable = undefined;

  constructor(init: ViewInit) {
    super(init);
    const { attributes, isCompat } = this;
    this.isChecked = attributes.boolean('android:checked', false);
    this.buttonDrawable = tinted(
      attributes.drawable('android:button'),
      attributes,
      'button',
      isCompat,
    );
    const readsCompat =
      isCompat && (this.isA('android.widget.CheckBox') || this.isA('android.widget.RadioButton'));
    const compat = readsCompat ? attributes.drawable('app:buttonCompat') : undefined;
    if (compat) this.buttonDrawable = tinted(compat, attributes, 'button', true);
  }

  get buttonDrawable(): Drawable | undefined {
    return this.mark;
  }

  /** Its height replaces `minLines` and the like. */
  set buttonDrawable(drawable: Drawable | undefined) {
    this.mark = drawable;
    if (drawable) this.limits.minHeight = pixelLimit(drawable.height);
  }

  override get compoundPadding(): Edges {
    const padding = super.compoundPadding;
    const side = this.rtl ? 'right' : 'left';
    return this.mark ? { ...padding, [side]: padding[side] + this.mark.width } : padding;
  }

  override drawContent(canvas: Canvas): void {
    super.drawContent(canvas);
    if (!this.mark || this.mark.width <= 0) return;
    const { width, height } = this.mark;
    const top = markTop(this.gravity, this.height, height);
    canvas.drawable(this.mark, boxAt(this.rtl ? this.width - width : 0, top, width, height));
  }
}
