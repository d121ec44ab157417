import { LinearLayout, LinearParams } from '../../../containers/linear/linear-layout.js';
import { divide } from '../../../core/arithmetic.js';
import type { Attributes } from '../../../core/attributes.js';
import { bothSides } from '../../../core/axis.js';
import type { Canvas, Outline } from '../../../core/canvas.js';
import type { View, ViewInit } from '../../../core/view.js';
import { drawSurface } from '../surfaces.js';
import { CollapsingToolbarLayout } from './collapsing-toolbar-layout.js';

const DEFAULT_ELEVATION_DP = 4;

export const ScrollFlag = {
  SCROLL: 1,
  EXIT_UNTIL_COLLAPSED: 2,
  ENTER_ALWAYS: 4,
  ENTER_ALWAYS_COLLAPSED: 8,
} as const;

export class AppBarParams extends LinearParams {
  scrollFlags = this.attributes.integer('app:layout_scrollFlags', 0);
  /** These two shape only the scrolling itself. */
  readonly scrollEffect = this.attributes.value('app:layout_scrollEffect');
  readonly scrollInterpolator = this.attributes.value('app:layout_scrollInterpolator');
}

function hasFlags({ params }: View, flags: number): boolean {
  return params instanceof AppBarParams && (params.scrollFlags & flags) === flags;
}

function collapsedHeight(child: View): number {
  return child instanceof CollapsingToolbarLayout ? child.collapsedHeight : child.minHeight;
}

function returningHeight(child: View): number {
  if (hasFlags(child, ScrollFlag.ENTER_ALWAYS_COLLAPSED)) return collapsedHeight(child);
  return (
    child.measuredHeight -
    (hasFlags(child, ScrollFlag.EXIT_UNTIL_COLLAPSED) ? collapsedHeight(child) : 0)
  );
}

/** A column of bars at the top of a screen, whose leading children can scroll away with the content. */
export class AppBarLayout extends LinearLayout {
  /** How far the bar is scrolled off the top. */
  scrolled = 0;

  constructor(init: ViewInit) {
    super(init);
    this.orientation = 'vertical';
  }

  override get outline(): Outline | undefined {
    return this.background && { box: this.bounds, radii: 0 };
  }

  /** How far the bar can scroll, as of the latest measure. */
  get scrollRange(): number {
    let range = 0;
    for (const child of this.shownChildren) {
      if (!hasFlags(child, ScrollFlag.SCROLL)) break;
      range += child.measuredHeight + bothSides(child.params.margins, 'vertical');
      if (hasFlags(child, ScrollFlag.EXIT_UNTIL_COLLAPSED))
        return Math.max(0, range - collapsedHeight(child));
    }
    return Math.max(0, range);
  }

  /** How much of the bar comes back on any downward scroll. */
  get quickReturnRange(): number {
    let range = 0;
    for (const child of this.shownChildren.reverse()) {
      if (hasFlags(child, ScrollFlag.SCROLL | ScrollFlag.ENTER_ALWAYS))
        range += returningHeight(child) + bothSides(child.params.margins, 'vertical');
      else if (range > 0) break;
    }
    return Math.max(0, range);
  }

  /** The bar must show more than this for a floating button to sit on its edge. */
  get heightForOverlap(): number {
    const last = this.children.at(-1);
    return 2 * (this.minHeight || (last ? collapsedHeight(last) : 0)) || divide(this.height, 3);
  }

  private get shownChildren(): View[] {
    return this.children.filter((child) => !child.isGone);
  }

  override createParams(attributes: Attributes): AppBarParams {
    return new AppBarParams(attributes);
  }

  /** A bar that lifts only when content scrolls under it starts flat. Its animator overrules `android:elevation`. */
  override onFinishInflate(): void {
    const { attributes } = this;
    const hasNoAnimator = attributes.valueOrNull('android:stateListAnimator')?.kind === 'null';
    if (hasNoAnimator && !attributes.has('app:elevation')) return;
    const collapses = ScrollFlag.SCROLL | ScrollFlag.EXIT_UNTIL_COLLAPSED;
    const hasFadingTitle = this.children.some(
      (child) => child instanceof CollapsingToolbarLayout && child.fadesTitle,
    );
    const startsFlat =
      (attributes.boolean('app:liftOnScroll', false) && !hasFadingTitle) ||
      this.children.some((child) => hasFlags(child, collapses));
    this.elevation = startsFlat
      ? 0
      : attributes.pixelSize('app:elevation', this.context.dp(DEFAULT_ELEVATION_DP));
  }

  /** Scrolls a bar that has just been laid out as far as it goes. */
  collapse(): void {
    this.scrolled = this.scrollRange;
    this.top -= this.scrolled;
    for (const child of this.children)
      if (child instanceof CollapsingToolbarLayout) child.followScroll(this.scrolled);
  }

  override drawBackground(canvas: Canvas): void {
    drawSurface(canvas, this);
  }
}
