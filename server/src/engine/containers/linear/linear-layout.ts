import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, lengthOf, sizeName } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf, Gravity, withDefaultAxes } from '../../core/gravity.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { dividerBoxes, ShowDividers } from './dividers.js';
import { type Line, LinearParams, measureAlong, Slot } from './line.js';
import { MeasuredLine } from './measure-line.js';
import { placeLine } from './place-line.js';

export { LinearParams };

/** Puts its children in a row or a column, and divides the room that is left by their weights. */
export class LinearLayout extends ViewGroup<LinearParams> {
  orientation: Axis =
    this.attributes.integer('android:orientation', 0) === 1 ? 'vertical' : 'horizontal';
  gravity = this.attributes.integer('android:gravity', Gravity.NONE);
  weightSum = this.attributes.float('android:weightSum', -1);
  baselineAligned = this.attributes.boolean('android:baselineAligned', true);
  baselineChildIndex = this.attributes.integer('android:baselineAlignedChildIndex', -1);
  measureWithLargestChild = this.attributes.boolean(
    `${this.namespace}:measureWithLargestChild`,
    false,
  );
  showDividers = this.attributes.integer(`${this.namespace}:showDividers`, 0);
  divider = this.showDividers ? this.attributes.drawable(`${this.namespace}:divider`) : undefined;
  /** What the latest measure found. */
  measured?: MeasuredLine = undefined;

  createParams(attributes: Attributes): LinearParams {
    return new LinearParams(attributes);
  }

  override drawDecorations(canvas: Canvas): void {
    if (!this.divider || !this.measured) return;
    const inset = this.attributes.pixelSize(`${this.namespace}:dividerPadding`, 0);
    for (const box of dividerBoxes(this.measured.line, inset)) canvas.drawable(this.divider, box);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const line = this.describeLine();
    if (line.axis === 'horizontal') {
      this.measured = new MeasuredLine(line, widthSpec, heightSpec);
      this.setMeasuredSize(this.measured.mainSize, this.measured.crossSize);
    } else {
      this.measured = new MeasuredLine(line, heightSpec, widthSpec);
      this.setMeasuredSize(this.measured.crossSize, this.measured.mainSize);
    }
  }

  protected override onLayout(): void {
    if (this.measured) placeLine(this.measured);
  }

  /** Android leaves the padding out, and applies gravity to the height of the previous layout. */
  protected override computeBaseline(): number {
    const index = this.baselineChildIndex;
    const child = index < 0 ? undefined : this.children.at(index);
    if (!child || child.baseline === -1 || !this.measured) return -1;
    const own = child.params.margins.top + child.baseline;
    if (this.orientation === 'horizontal') return own;

    const { line, length, naturalEnds } = this.measured;
    const above = line.slots.findIndex((slot) => slot.child === this.children[index - 1]);
    const top = above < 0 ? 0 : naturalEnds[above];
    const free = lengthOf(this.contentBounds, 'vertical') - length;
    const alignment = alignmentOf(this.gravity, 'vertical', false);
    if (alignment === 'trailing') return own + free - this.padding.bottom;
    const padding = this.padding.top + this.padding.bottom;
    return own + top + (alignment === 'center' ? divide(free - padding, 2) : 0);
  }

  /** The children that take room, and the empty room after the last of them. */
  protected collectSlots(): { slots: Slot[]; endGap: number } {
    const slots: Slot[] = [];
    for (const child of this.children) if (!child.isGone) slots.push(new Slot(child));
    return { slots, endGap: 0 };
  }

  /** Measures a child before weights count. */
  protected measureSlot({ child }: Slot, mainSpec: MeasureSpec, crossSpec: MeasureSpec): void {
    measureAlong(child, this.orientation, mainSpec, crossSpec);
  }

  /** LinearLayoutCompat, and any class built on it, has its own attributes and older arithmetic. */
  private get isCompat(): boolean {
    return this.isA('androidx.appcompat.widget.LinearLayoutCompat');
  }

  private get namespace(): string {
    return this.isCompat ? 'app' : 'android';
  }

  private describeLine(): Line {
    const { orientation: axis, showDividers, isCompat } = this;
    const { slots, endGap } = this.collectSlots();
    const hasMiddleDividers = (showDividers & ShowDividers.MIDDLE) !== 0;
    if (showDividers && slots.length > 0) {
      for (const slot of slots) slot.hasDividerBefore = hasMiddleDividers;
      const leads = !isCompat || slots[0].child === this.children[0];
      slots[0].hasDividerBefore = leads && (showDividers & ShowDividers.BEGINNING) !== 0;
    }
    return {
      view: this,
      axis,
      slots,
      endGap,
      gravity: withDefaultAxes(Math.max(Gravity.NONE, this.gravity)),
      weightSum: this.weightSum,
      alignsBaselines: this.baselineAligned && axis === 'horizontal',
      usesLargestChild: this.measureWithLargestChild,
      // A plain colour has a size of -1, and so takes a pixel away.
      dividerSize: this.divider?.[sizeName(axis)] ?? 0,
      hasMiddleDividers,
      hasEndDivider: (showDividers & ShowDividers.END) !== 0,
      isLegacy: isCompat,
      canPutOff: (child) => !this.context.run.heedsTooSmall && isPlain(this) && isPlain(child),
      measureSlot: (slot, mainSpec, crossSpec) => {
        this.measureSlot(slot, mainSpec, crossSpec);
      },
    };
  }
}

/** A subclass may choose its own size or look inside its children, and a baseline depends on the content. */
function isPlain(view: View): boolean {
  return view.constructor === LinearLayout && (view as LinearLayout).baselineChildIndex < 0;
}
