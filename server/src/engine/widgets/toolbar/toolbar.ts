import { NO_EDGES } from '../../../resources/drawables/drawable.js';
import { readMenu } from '../../../resources/menu.js';
import { FrameParams } from '../../containers/frame-layout.js';
import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides, lengthOf } from '../../core/axis.js';
import { type Alignment, alignmentOf, Gravity } from '../../core/gravity.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  type MeasureSpec,
  resolveSize,
  resolveSizeAndState,
  specMode,
} from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { addPart, forwarded } from '../parts.js';
import { ActionMenu } from './action-menu.js';
import { centerBetween, otherSide, Shelf, type Side, Slack } from './shelf.js';
import { addTitle, putTitles, readTitleMargins, titlesTop } from './titles.js';

/** The framework's Toolbar and AppCompat's, which reads the same attributes from `app:`. */
export class Toolbar extends ViewGroup<FrameParams> {
  private readonly namespace = this.isA('androidx.appcompat.widget.Toolbar') ? 'app' : 'android';
  private readonly start: Side = this.rtl ? 'right' : 'left';
  readonly titleMargins = readTitleMargins(this.attributes, this.namespace, this.rtl);
  /** Each part is there only if an attribute asks for it, and once inflation has finished. */
  navigationButton?: View = undefined;
  menuView?: View = undefined;
  titleView?: View = undefined;
  subtitleView?: View = undefined;
  private logoView?: View = undefined;

  createParams(attributes: Attributes): FrameParams {
    return new FrameParams(attributes);
  }

  override onFinishInflate(): void {
    const { attributes, namespace } = this;
    this.titleView = addTitle(this, `${namespace}:title`);
    this.subtitleView = addTitle(this, `${namespace}:subtitle`);
    if (attributes.drawable(`${namespace}:navigationIcon`)) {
      // Only Material's own toolbars know that attribute, though a style may give it to any.
      const tintsIcon = this.lineage.some((name) =>
        name.startsWith('com.google.android.material.'),
      );
      this.navigationButton = addPart(this, 'ImageView', {
        ...(namespace === 'app'
          ? { style: '?attr/toolbarNavigationButtonStyle' }
          : forwarded(attributes, { style: 'android:navigationButtonStyle' })),
        ...forwarded(attributes, {
          'android:src': `${namespace}:navigationIcon`,
          ...(tintsIcon && { 'android:tint': 'app:navigationIconTint' }),
        }),
      });
    }
    if (attributes.drawable(`${namespace}:logo`)) {
      const values = forwarded(attributes, {
        'android:src': `${namespace}:logo`,
        'android:adjustViewBounds': 'app:logoAdjustViewBounds',
      });
      this.logoView = addPart(this, 'ImageView', values);
    }
    this.addMenu();
  }

  protected get titles(): View[] {
    return [this.titleView, this.subtitleView].filter(isShown);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const slack = new Slack();
    let width = bothSides(this.padding, 'horizontal');
    let height = 0;
    const measure = (child: View, widthUsed: number, childHeightSpec: MeasureSpec): number => {
      child.measure(childSpec(widthSpec, widthUsed, child.params.width), childHeightSpec);
      height = Math.max(height, child.measuredHeight + bothSides(child.params.margins, 'vertical'));
      return child.measuredWidth;
    };

    for (const [side, button] of this.buttons) {
      const taken = button ? measure(button, width, this.buttonHeightSpec(button, heightSpec)) : 0;
      slack[side] = Math.max(0, this.contentInset(side) - taken);
      width += taken + slack[side];
    }
    for (const child of [this.logoView, ...this.customViews].filter(isShown)) {
      width += slack.absorbBoth(child.params.margins);
      width += measure(child, width, this.specWithMargins(child, 'vertical', heightSpec));
    }
    const besideTitles = width + bothSides(this.titleMargins, 'horizontal');
    let [titlesWidth, titlesHeight] = [0, 0];
    for (const title of this.titles) {
      const used = titlesHeight + bothSides(this.titleMargins, 'vertical');
      const spec = this.specWithMargins(title, 'vertical', heightSpec, used);
      titlesWidth = Math.max(titlesWidth, measure(title, besideTitles, spec));
      titlesHeight += title.measuredHeight;
    }
    const paddedHeight = Math.max(height, titlesHeight) + bothSides(this.padding, 'vertical');
    this.setMeasuredSize(
      this.resolve('horizontal', width + titlesWidth, widthSpec),
      this.resolve('vertical', paddedHeight, heightSpec),
    );
  }

  protected override onLayout(): void {
    const { start, titles, titleMargins, contentBounds: room } = this;
    const shelf = new Shelf(room.left, room.right, (child) => this.topOf(child));
    for (const [side, button] of this.buttons) if (button) shelf.put(side, button);
    // The left inset counts from the toolbar's edge, and the right one from inside its padding.
    shelf.slack = new Slack(
      Math.max(0, this.contentInset('left') - shelf.left),
      Math.max(0, this.contentInset('right') - (room.right - shelf.right)),
    );
    shelf.take('left', shelf.slack.left);
    shelf.take('right', shelf.slack.right);

    if (isShown(this.logoView)) shelf.put(start, this.logoView);
    if (titles.length > 0) {
      const top = titlesTop(titles, titleMargins, room, this.ownAlignment);
      const hasWidth = titles.some((title) => title.measuredWidth > 0);
      const margins = hasWidth ? titleMargins : NO_EDGES;
      putTitles(shelf, start, titles, margins, top);
      // From right to left Android keeps no room for the subtitle.
      const kept = titles.filter((title) => !this.rtl || title === this.titleView);
      shelf.take(
        start,
        Math.max(0, ...kept.map((title) => title.width)) + margins[otherSide(start)],
      );
    }
    const custom = this.rtl ? this.customViews.reverse() : this.customViews;
    const placed = (where: Side | 'center'): View[] =>
      custom.filter((child) => this.placeOf(child) === where);
    for (const side of ['left', 'right'] as const)
      for (const child of placed(side)) shelf.put(side, child);
    shelf.putAround(room.left + divide(lengthOf(room, 'horizontal'), 2), placed('center'));
  }

  private addMenu(): void {
    const { attributes, namespace } = this;
    const menu = attributes.reference(namespace === 'app' ? 'app:menu' : 'tools:menu');
    if (menu?.type !== 'menu') return;
    const items = readMenu(menu, this.context.theme, namespace).filter((item) => item.visible);
    this.menuView = addPart(this, 'LinearLayout', { 'android:baselineAligned': 'false' });
    new ActionMenu(this.menuView as ViewGroup, namespace).fill(items);
  }

  private get buttons(): [Side, View | undefined][] {
    return [
      [this.start, this.navigationButton],
      [otherSide(this.start), this.menuView],
    ];
  }

  private get customViews(): Child<FrameParams>[] {
    const parts = [this.navigationButton, this.menuView, this.logoView, ...this.titles];
    return this.children.filter((child) => !child.isGone && !parts.includes(child));
  }

  private get ownAlignment(): Alignment {
    const gravity = this.attributes.integer('android:gravity', Gravity.CENTER_VERTICAL);
    return alignmentOf(gravity, 'vertical', false);
  }

  /** How far from one side the content stays. A button on that side may raise it. */
  private contentInset(side: Side): number {
    const { attributes, menuView } = this;
    const key = `${this.namespace}:contentInset`;
    const isStart = side === this.start;
    const inset =
      attributes.pixelOffset(key + (isStart ? 'Start' : 'End'), undefined) ??
      attributes.pixelSize(key + (side === 'left' ? 'Left' : 'Right'), 0);
    const hasButton = isStart
      ? this.navigationButton !== undefined
      : menuView instanceof ViewGroup && menuView.children.length > 0;
    const raised = key + (isStart ? 'StartWithNavigation' : 'EndWithActions');
    return hasButton ? Math.max(inset, attributes.pixelOffset(raised, 0), 0) : inset;
  }

  private buttonHeightSpec(button: View, heightSpec: MeasureSpec): MeasureSpec {
    const spec = this.specWithMargins(button, 'vertical', heightSpec);
    const limit = this.attributes.pixelSize(`${this.namespace}:maxButtonHeight`, -1);
    return limit < 0 || specMode(spec) === EXACTLY ? spec : exactly(resolveSize(limit, spec));
  }

  private resolve(axis: Axis, size: number, spec: MeasureSpec): number {
    let state = 0;
    for (const child of this.children) if (!child.isGone) state |= child.measuredState(axis);
    return resolveSizeAndState(Math.max(size, this.suggestedMinimum(axis)), spec, state);
  }

  private placeOf({ params }: Child<FrameParams>): Side | 'center' {
    const alignment = alignmentOf(Math.max(0, params.gravity), 'horizontal', this.rtl);
    if (alignment === 'center') return alignment;
    return alignment === 'leading' ? 'left' : alignment === 'trailing' ? 'right' : this.start;
  }

  /** Views at the top or bottom are centred on a band as high as the toolbar's minimum height. */
  private topOf(child: View): number {
    const { measuredHeight: height, params } = child as Child<FrameParams>;
    const isButton = child === this.navigationButton || child === this.menuView;
    const gravity = isButton
      ? this.attributes.integer(`${this.namespace}:buttonGravity`, Gravity.TOP)
      : child === this.logoView
        ? Gravity.CENTER_VERTICAL
        : params.gravity;
    const asked = alignmentOf(gravity, 'vertical', false);
    const alignment = asked === 'none' || asked === 'fill' ? this.ownAlignment : asked;
    const room = this.contentBounds;
    const band = Math.min(this.minHeight, this.height);
    const overhang = band > 0 ? divide(height - band, 2) : 0;
    if (alignment === 'leading') return room.top - overhang;
    if (alignment === 'trailing') return room.bottom - height - params.margins.bottom - overhang;
    return room.top + centerBetween(lengthOf(room, 'vertical'), height, params.margins);
  }
}

function isShown(view: View | undefined): view is View {
  return view !== undefined && !view.isGone;
}
