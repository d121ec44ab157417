import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides } from '../../core/axis.js';
import { absoluteGravity, alignmentOf, Gravity } from '../../core/gravity.js';
import { LayoutParams } from '../../core/layout-params.js';
import { childSpec, defaultSize, exactly, type MeasureSpec } from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';

/** The strip of content that the widest drawer leaves showing. */
const MIN_UNCOVERED_DP = 64;
const DEFAULT_ELEVATION_DP = 10;
/** A device refuses to measure without a size; the preview picks one. */
const FALLBACK_SIZE_DP = 300;

class DrawerParams extends LayoutParams {
  readonly gravity = this.attributes.integer('android:layout_gravity', Gravity.NONE);
}

/** Content that fills the frame, and drawers that wait beyond its left and right edges. */
export class DrawerLayout extends ViewGroup<DrawerParams> {
  private openDrawer?: View;

  createParams(attributes: Attributes): DrawerParams {
    return new DrawerParams(attributes);
  }

  /** The edge that a child slides in from; nothing for the content. */
  edgeOf({ params }: View): 'left' | 'right' | undefined {
    if (!(params instanceof DrawerParams) || params.gravity === Gravity.NONE) return undefined;
    const gravity = absoluteGravity(params.gravity, this.rtl);
    return (gravity & Gravity.LEFT) === Gravity.LEFT ? 'left' : 'right';
  }

  override onFinishInflate(): void {
    const drawers = this.children.filter((child) => this.edgeOf(child) && !child.isGone);
    const asked = this.attributes.written.get('tools:openDrawer')?.value;
    const named =
      asked === (this.rtl ? 'end' : 'start')
        ? 'left'
        : asked === (this.rtl ? 'start' : 'end')
          ? 'right'
          : asked;
    this.openDrawer = drawers.find((drawer) => this.edgeOf(drawer) === named);
    for (const drawer of drawers) {
      drawer.visibility = drawer === this.openDrawer ? 'visible' : 'invisible';
      drawer.elevation = this.attributes.dimension(
        'app:elevation',
        this.context.dp(DEFAULT_ELEVATION_DP),
      );
    }
    if (!this.openDrawer) return;
    const scrim = this.context.createView('View', this, { 'android:background': '#99000000' });
    this.addView(scrim, this.children.findLastIndex((child) => !this.edgeOf(child)) + 1);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const fallback = this.context.dp(FALLBACK_SIZE_DP);
    this.setMeasuredSize(defaultSize(fallback, widthSpec), defaultSize(fallback, heightSpec));
    for (const child of this.children) {
      if (!child.isGone)
        child.measure(this.specFor(child, 'horizontal'), this.specFor(child, 'vertical'));
    }
  }

  protected override onLayout(): void {
    for (const child of this.children) {
      if (child.isGone) continue;
      const edge = this.edgeOf(child);
      const shown = child === this.openDrawer ? child.measuredWidth : 0;
      if (!edge) child.layoutAt(child.params.margins.left, child.params.margins.top);
      else
        child.layoutAt(
          edge === 'left' ? shown - child.measuredWidth : this.width - shown,
          this.drawerTop(child),
        );
    }
  }

  /** Padding plays no part, and neither does the size that the content asks for. */
  private specFor(child: View, axis: Axis): MeasureSpec {
    const size = this.measuredSize(axis);
    const margins = bothSides(child.params.margins, axis);
    if (!this.edgeOf(child)) return exactly(Math.max(0, size - margins));
    const uncovered = axis === 'horizontal' ? this.context.dp(MIN_UNCOVERED_DP) : 0;
    return childSpec(exactly(size), margins + uncovered, child.params.size(axis));
  }

  private drawerTop({ params: { gravity, margins }, measuredHeight }: Child<DrawerParams>): number {
    const alignment = alignmentOf(gravity, 'vertical', this.rtl);
    const lowest = this.height - margins.bottom - measuredHeight;
    if (alignment === 'trailing') return lowest;
    const centred = divide(this.height - measuredHeight, 2);
    return alignment === 'center' && centred >= margins.top
      ? Math.min(centred, lowest)
      : margins.top;
  }
}
