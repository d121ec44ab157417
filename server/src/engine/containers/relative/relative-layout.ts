import type { Attributes } from '../../core/attributes.js';
import { AXES, type Axis, type Box, boxAt, insetBox, leading } from '../../core/axis.js';
import { applyGravity, Gravity } from '../../core/gravity.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { AxisSolver } from './axis-solver.js';
import { indexSiblings, orderChildren, type Ordering, type Siblings } from './dependencies.js';
import { RelativeParams } from './rules.js';

type PerAxis<T> = Readonly<Record<Axis, T>>;

/** Places its children by rules that tie their edges to each other and to its own. */
export class RelativeLayout extends ViewGroup<RelativeParams> {
  gravity = this.attributes.integer('android:gravity', Gravity.START | Gravity.TOP);
  /** What the latest measure found. */
  solved?: PerAxis<AxisSolver> = undefined;
  private readonly ignoredId = this.attributes.id('android:ignoreGravity');
  private sorted?: PerAxis<Ordering> & { readonly siblings: Siblings } = undefined;
  private topLeftChild?: View = undefined;

  /** The order in which each axis is solved, with the cycles that were cut to find it. */
  get dependencies(): PerAxis<Ordering> & { readonly siblings: Siblings } {
    if (this.sorted) return this.sorted;
    const siblings = indexSiblings(this.children);
    return (this.sorted = {
      siblings,
      horizontal: orderChildren(this.children, siblings, 'horizontal'),
      vertical: orderChildren(this.children, siblings, 'vertical'),
    });
  }

  createParams(attributes: Attributes): RelativeParams {
    return new RelativeParams(attributes, this.rtl);
  }

  override addView(child: View, index?: number): void {
    super.addView(child, index);
    this.sorted = undefined;
  }

  override removeView(child: View): void {
    super.removeView(child);
    this.sorted = undefined;
  }

  /** How far this layout's gravity moved a child from where its rules put it. */
  gravityShiftOf(child: View, axis: Axis): number {
    return this.ignoresGravity(child) ? 0 : (this.solved?.[axis].gravityShift ?? 0);
  }

  protected override onMeasure(_widthSpec: MeasureSpec, _heightSpec: MeasureSpec): void {
    const solved = (this.solved = this.solve());
    // Gravity moves the children as one block, taken before any of them is centred in a wrapping size.
    const block =
      this.hasGravity('horizontal') || this.hasGravity('vertical')
        ? this.blockOf(solved)
        : undefined;
    const width = solved.horizontal.finish();
    const height = solved.vertical.finish();
    this.setMeasuredSize(width, height);
    if (!block) return;
    const room = insetBox(boxAt(0, 0, width, height), this.padding);
    const target = applyGravity(
      this.gravity,
      block.right - block.left,
      block.bottom - block.top,
      room,
      this.rtl,
    );
    for (const axis of AXES)
      if (this.hasGravity(axis))
        solved[axis].gravityShift = leading(target, axis) - leading(block, axis);
  }

  protected override computeBaseline(): number {
    return this.topLeftChild?.baseline ?? -1;
  }

  protected override onLayout(): void {
    if (!this.solved) return;
    const { horizontal, vertical } = this.solved;
    const overhang = this.rtl ? horizontal.room - this.measuredWidth : 0;
    for (const child of this.children) {
      const [across, down] = [horizontal.spans.get(child), vertical.spans.get(child)];
      if (!across || !down) continue;
      const x = this.gravityShiftOf(child, 'horizontal') - overhang;
      const y = this.gravityShiftOf(child, 'vertical');
      child.layout(across.leading + x, down.leading + y, across.trailing + x, down.trailing + y);
    }
  }

  /** Widths come first, so each child is measured twice. */
  private solve(): PerAxis<AxisSolver> {
    const { dependencies } = this;
    const horizontal = new AxisSolver(this, 'horizontal', dependencies.siblings);
    const vertical = new AxisSolver(this, 'vertical', dependencies.siblings);
    for (const child of dependencies.horizontal.children) {
      if (child.isGone) continue;
      const across = horizontal.tie(child);
      child.measure(horizontal.specFor(child, across), vertical.provisionalSpec(child));
      horizontal.close(child, across);
    }
    let [top, left] = [Infinity, Infinity];
    this.topLeftChild = undefined;
    for (const child of dependencies.vertical.children) {
      const across = horizontal.spans.get(child);
      if (!across) continue;
      const down = vertical.tie(child);
      child.measure(horizontal.specFor(child, across), vertical.specFor(child, down));
      vertical.close(child, down);
      if (down.leading < top || (down.leading === top && across.leading < left))
        [this.topLeftChild, top, left] = [child, down.leading, across.leading];
    }
    return { horizontal, vertical };
  }

  /** `start` and `top` leave the children where their rules put them. */
  private hasGravity(axis: Axis): boolean {
    const [mask, neutral] =
      axis === 'horizontal'
        ? [Gravity.RELATIVE_HORIZONTAL_MASK, Gravity.START]
        : [Gravity.VERTICAL_MASK, Gravity.TOP];
    return (this.gravity & mask) !== 0 && (this.gravity & mask) !== neutral;
  }

  /** The child that ignores gravity is left out by corner, not by axis, as on a device. */
  private blockOf({ horizontal, vertical }: PerAxis<AxisSolver>): Box {
    const block = { left: 0x7fffffff, top: 0x7fffffff, right: -0x80000000, bottom: -0x80000000 };
    for (const [child, across] of horizontal.spans) {
      const down = vertical.spans.get(child);
      if (!down) continue;
      const { margins } = child.params;
      if (!this.ignoresGravity(child) || this.hasGravity('vertical')) {
        block.left = Math.min(block.left, across.leading - margins.left);
        block.top = Math.min(block.top, down.leading - margins.top);
      }
      if (!this.ignoresGravity(child) || this.hasGravity('horizontal')) {
        block.right = Math.max(block.right, across.trailing + margins.right);
        block.bottom = Math.max(block.bottom, down.trailing + margins.bottom);
      }
    }
    return block;
  }

  private ignoresGravity(child: View): boolean {
    return child.id !== undefined && child.id === this.ignoredId;
  }
}
