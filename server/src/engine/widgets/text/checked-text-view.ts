import type { Drawable } from '../../../resources/drawables/drawable.js';
import { boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf, Gravity } from '../../core/gravity.js';
import type { ViewInit } from '../../core/view.js';
import { markTop } from './compound-button.js';
import { tinted } from './compound-drawables.js';
import { pixelLimit } from './size-limits.js';
import { TextView } from './text-view.js';

/** A list row with a check mark, whose room is added to the padding. */
export class CheckedTextView extends TextView {
  private readonly mark?: Drawable;
  private readonly markSide: 'left' | 'right';

  constructor(init: ViewInit) {
    super(init);
    const { attributes, isCompat, padding } = this;
    const own = attributes.drawable('android:checkMark');
    const compat = isCompat ? attributes.drawable('app:checkMarkCompat') : undefined;
    this.mark = tinted(compat ?? own, attributes, 'checkMark', isCompat);
    const gravity = attributes.integer('android:checkMarkGravity', Gravity.END);
    this.markSide = alignmentOf(gravity, 'horizontal', this.rtl) === 'leading' ? 'left' : 'right';
    if (!this.mark) return;
    this.limits.minHeight = pixelLimit(this.mark.height);
    this.padding = { ...padding, [this.markSide]: padding[this.markSide] + this.mark.width };
  }

  override drawContent(canvas: Canvas): void {
    super.drawContent(canvas);
    if (!this.mark || this.mark.width <= 0) return;
    const { width, height } = this.mark;
    const left =
      this.markSide === 'left' ? this.padding.left - width : this.width - this.padding.right;
    canvas.drawable(
      this.mark,
      boxAt(left, markTop(this.gravity, this.height, height), width, height),
    );
  }
}
