import { withTint } from '../../../../resources/drawables/drawable.js';
import { divide } from '../../../core/arithmetic.js';
import type { Attributes } from '../../../core/attributes.js';
import { type Axis, bothSides, boxAt, lengthOf } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import { LayoutParams } from '../../../core/layout-params.js';
import {
  atMost,
  childSpec,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  resolveSize,
  resolveSizeAndState,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
} from '../../../core/measure-spec.js';
import { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import { addOwnPart } from '../inner-views.js';
import { drawSurface } from '../surfaces.js';
import { Tab } from './tab.js';

const HEIGHT_DP = 48;
const STACKED_HEIGHT_DP = 72;
/** With no `tabMaxWidth`, the widest tab leaves this much for a glimpse of the next. */
const GLIMPSE_DP = 56;
/** Centred tabs need this much room on either side. */
const GUTTER_DP = 16;
const MIN_INDICATOR_DP = 24;
const SAMPLE_TABS = 3;

const sum = (amounts: readonly number[]): number => amounts.reduce((all, one) => all + one, 0);

/** A row of tabs, of which the first is selected. Its TabItem children describe tabs and have no box. */
export class TabLayout extends ViewGroup {
  private readonly tabs: Tab[] = [];
  private readonly mode = this.attributes.enumName('app:tabMode') ?? 'fixed';
  private readonly gravity = this.attributes.enumName('app:tabGravity') ?? 'fill';

  override get requiresChildSizes(): boolean {
    return false;
  }

  override get scrollAxis(): Axis | undefined {
    return this.mode === 'fixed' ? undefined : 'horizontal';
  }

  /** The room before the first tab, so that its label starts at `tabContentStart`. */
  private get startInset(): number {
    const { attributes } = this;
    const padding = attributes.pixelSize(
      'app:tabPaddingStart',
      attributes.pixelSize('app:tabPadding', 0),
    );
    return this.mode === 'fixed'
      ? 0
      : Math.max(0, attributes.pixelSize('app:tabContentStart', 0) - padding);
  }

  private get naturalWidth(): number {
    const content = sum(this.tabs.map((tab) => tab.measuredWidth));
    return this.startInset + content + bothSides(this.padding, 'horizontal');
  }

  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes, false);
  }

  override addView(child: View): void {
    if (child instanceof Tab) super.addView(child);
    else this.addTab(child.attributes);
  }

  override onFinishInflate(): void {
    if (this.tabs.length > 0 || !this.context.isDesignTime()) return;
    for (let number = 1; number <= SAMPLE_TABS; number++)
      this.addTab(this.context.attributesOf({ 'android:text': `Tab ${number}` }));
  }

  override drawBackground(canvas: Canvas): void {
    drawSurface(canvas, this);
  }

  override drawDecorations(canvas: Canvas): void {
    const { attributes } = this;
    const tab = this.tabs.at(0);
    const indicator = tab && attributes.drawable('app:tabIndicator');
    if (!tab || !indicator) return;
    const width = attributes.boolean('app:tabIndicatorFullWidth', true)
      ? tab.width
      : Math.max(tab.contentWidth, this.context.dp(MIN_INDICATOR_DP));
    const gravity = attributes.enumName('app:tabIndicatorGravity');
    const height =
      gravity === 'stretch'
        ? tab.height
        : attributes.pixelSize('app:tabIndicatorHeight', indicator.height);
    const free = tab.height - height;
    const top = gravity === 'top' ? 0 : gravity === 'center' ? divide(free, 2) : free;
    if (height <= 0) return;
    canvas.drawable(
      withTint(indicator, attributes.color('app:tabIndicatorColor', 0) || undefined),
      boxAt(tab.left + divide(tab.width - width, 2), tab.top + top, width, height),
    );
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { tabs, padding } = this;
    const usual = this.context.dp(
      tabs.some((tab) => tab.stacksIconAndText) ? STACKED_HEIGHT_DP : HEIGHT_DP,
    );
    const verticalPadding = bothSides(padding, 'vertical');
    const outerSpec =
      specMode(heightSpec) === UNSPECIFIED ? exactly(usual + verticalPadding) : heightSpec;
    const rowSpec = childSpec(outerSpec, verticalPadding, MATCH_PARENT);
    for (const tab of tabs) this.measureTab(tab, undefined, rowSpec);

    const tallest = Math.max(
      specSize(outerSpec) >= usual ? usual : 0,
      ...tabs.map((tab) => tab.measuredHeight),
    );
    const height = resolveSize(tallest, rowSpec) + verticalPadding;
    this.setMeasuredSize(
      resolveSizeAndState(
        Math.max(this.naturalWidth, this.suggestedMinimum('horizontal')),
        widthSpec,
      ),
      resolveSizeAndState(Math.max(height, this.suggestedMinimum('vertical')), outerSpec),
    );
  }

  /** The row is as wide as the whole view, and so overflows by the padding. */
  protected override onLayout(): void {
    const { tabs, startInset } = this;
    const room = this.width - startInset;
    const rowSpec = exactly(Math.max(0, lengthOf(this.contentBounds, 'vertical')));
    for (const tab of tabs) this.measureTab(tab, undefined, rowSpec);
    this.fitTabs(this.width, rowSpec);
    const free = Math.max(0, room - sum(tabs.map((tab) => tab.measuredWidth)));
    const isCentred = this.mode !== 'scrollable' || this.gravity === 'center';
    let start =
      (this.rtl ? this.padding.right : this.padding.left) +
      startInset +
      (isCentred ? divide(free, 2) : 0);
    for (const tab of tabs) {
      tab.layoutAt(this.rtl ? this.width - start - tab.measuredWidth : start, this.padding.top);
      start += tab.measuredWidth;
    }
  }

  private addTab(item: Attributes): void {
    const { attributes, tabs } = this;
    const tab = addOwnPart(this, (init) => new Tab(init, attributes, item, tabs.length === 0));
    const usualMinimum =
      this.mode === 'fixed' ? 0 : libraryPixelSize(this.context, 'design_tab_scrollable_min_width');
    tab.minWidth = attributes.pixelSize('app:tabMinWidth', usualMinimum);
    tabs.push(tab);
  }

  private fitTabs(width: number, heightSpec: MeasureSpec): void {
    this.shareWidth(width).forEach((share, index) => {
      this.measureTab(this.tabs[index], share, heightSpec);
      this.tabs[index].shrinkWrappedLabel();
    });
  }

  /** Each tab's width, from its natural one: that, the widest tab's, or an equal share. */
  private shareWidth(width: number): number[] {
    const natural = this.tabs.map((tab) => tab.measuredWidth);
    const { mode, gravity } = this;
    if (mode === 'auto' || gravity === 'center') {
      const widest = Math.max(0, ...natural);
      if (widest * natural.length <= width - 2 * this.context.dp(GUTTER_DP))
        return natural.map(() => widest);
    }
    if (mode !== 'fixed' || gravity === 'start') return natural;
    const edge = (index: number): number => divide(width * index, natural.length);
    return natural.map((_, index) => edge(index + 1) - edge(index));
  }

  /** A tab that is offered more than the maximum does not take the maximum: it wraps its content. */
  private measureTab(tab: Tab, width: number | undefined, heightSpec: MeasureSpec): void {
    const asked = this.attributes.pixelSize('app:tabMaxWidth', 0);
    const limit = asked > 0 ? asked : specSize(this.widthSpec) - this.context.dp(GLIMPSE_DP);
    const isLimited =
      limit > 0 && specMode(this.widthSpec) !== UNSPECIFIED && (width ?? Infinity) > limit;
    tab.measure(
      isLimited ? atMost(limit) : width === undefined ? unspecified() : exactly(width),
      heightSpec,
    );
  }
}
