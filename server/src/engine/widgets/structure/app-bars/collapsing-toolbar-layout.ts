import { colorDrawable } from '../../../../resources/drawables/drawable.js';
import { FrameLayout, FrameParams } from '../../../containers/frame-layout.js';
import { float } from '../../../core/arithmetic.js';
import type { Attributes } from '../../../core/attributes.js';
import { bothSides } from '../../../core/axis.js';
import { exactly, type MeasureSpec } from '../../../core/measure-spec.js';
import type { View } from '../../../core/view.js';
import { themeColor } from '../../material/surface.js';
import { Toolbar } from '../../toolbar/toolbar.js';
import { childHolding } from '../relatives.js';
import { CollapsingTitle } from './collapsing-title.js';

class CollapsingParams extends FrameParams {
  readonly collapseMode = this.attributes.enumName('app:layout_collapseMode');
  readonly parallax = this.attributes.float('app:layout_collapseParallaxMultiplier', 0.5);
}

/** A tall frame around a toolbar, with a large title, that shrinks to the toolbar as its app bar scrolls. */
export class CollapsingToolbarLayout extends FrameLayout {
  /** The child that is or holds the toolbar. */
  private toolbarHolder?: View = undefined;
  private title?: CollapsingTitle = undefined;

  get fadesTitle(): boolean {
    return this.attributes.enumName('app:titleCollapseMode') === 'fade';
  }

  get collapsedHeight(): number {
    const holder = this.toolbarHolder;
    return holder
      ? holder.measuredHeight + bothSides(holder.params.margins, 'vertical')
      : this.minHeight;
  }

  override createParams(attributes: Attributes): FrameParams {
    return new CollapsingParams(attributes);
  }

  override onFinishInflate(): void {
    const id = this.attributes.id('app:toolbarId');
    const named = id === undefined ? undefined : this.findView(id);
    const toolbar = [named, ...this.children].find((view) => view instanceof Toolbar);
    if (!toolbar) return;
    this.toolbarHolder = childHolding(toolbar, this);
    // The toolbar's height takes the place of any minimum.
    this.minHeight = 0;
    if (this.attributes.boolean('app:titleEnabled', true))
      this.title = new CollapsingTitle(this, toolbar);
  }

  /** Moves the children of a layout that has been scrolled up: pinned ones stay on the screen. */
  followScroll(distance: number): void {
    if (distance === 0) return;
    for (const child of this.children) {
      const { params } = child;
      if (!(params instanceof CollapsingParams)) continue;
      if (params.collapseMode === 'parallax')
        child.top += Math.round(float(distance * params.parallax));
      else if (params.collapseMode === 'pin')
        child.top += Math.min(distance, this.height - child.frame.bottom - params.margins.bottom);
    }
    this.addScrim();
    this.title?.collapse();
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    const extra = this.title?.extraHeight(this.measuredWidth) ?? 0;
    if (extra > 0) super.onMeasure(widthSpec, exactly(this.measuredHeight + extra));
  }

  protected override onLayout(): void {
    super.onLayout();
    this.title?.placeExpanded();
  }

  /** Covers the children that lie below the toolbar. */
  private addScrim(): void {
    const scrim = this.context.createView('View', this);
    scrim.background =
      this.attributes.drawable('app:contentScrim') ??
      (this.fadesTitle
        ? colorDrawable(themeColor(this.context, 'app:colorSurfaceContainer'))
        : undefined);
    this.addView(
      scrim,
      Math.max(
        0,
        this.children.findIndex((child) => child === this.toolbarHolder),
      ),
    );
    scrim.layout(0, 0, this.width, this.height);
  }
}
