import { NO_EDGES } from '../../../resources/drawables/drawable.js';
import { simpleName } from '../../../platform/classes.js';
import { FrameLayout } from '../../containers/frame-layout.js';
import type { Attributes } from '../../core/attributes.js';
import { AXES, type Axis, type Box, insetBox, lengthOf } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf, alignWithMargins, Gravity } from '../../core/gravity.js';
import { LayoutParams } from '../../core/layout-params.js';
import { childSpec, defaultSize, exactly, type MeasureSpec } from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { sampleLayout } from './items.js';

/** The classes that a ViewPager keeps at an edge, where other children would be pages. */
const DECORATIONS = [
  'androidx.viewpager.widget.PagerTitleStrip',
  'com.google.android.material.tabs.TabLayout',
];

function addSamplePage(pager: ViewGroup): View[] {
  const layout = sampleLayout(pager, 'listitem') ?? sampleLayout(pager, 'layout');
  return layout ? pager.context.inflateInto(pager, layout) : [];
}

function markEmptyPage(pager: ViewGroup, canvas: Canvas, box: Box): void {
  if (pager.context.isDesignTime()) canvas.placeholder(box, simpleName(pager.lineage[0]));
}

/** Shows one page, which fills it. */
export class ViewPager2 extends FrameLayout {
  override onFinishInflate(): void {
    addSamplePage(this);
  }

  override drawContent(canvas: Canvas): void {
    if (this.children.length === 0) markEmptyPage(this, canvas, this.contentBounds);
  }
}

class PagerParams extends LayoutParams {
  readonly gravity = this.attributes.integer('android:layout_gravity', Gravity.TOP);
}

/** Takes all the room that is offered, whatever its pages need. */
export class ViewPager extends ViewGroup<PagerParams> {
  private pages: View[] = [];
  private pageBox: Box = NO_EDGES;
  private readonly corners = new Map<View, [number, number]>();

  createParams(attributes: Attributes): PagerParams {
    return new PagerParams(attributes, false);
  }

  /** Without an adapter that claims them, written children are never placed. The preview shows them. */
  override onFinishInflate(): void {
    const written = this.children.filter((child) => !isDecoration(child));
    const isShown = written.length > 0 && this.context.isDesignTime();
    this.pages = isShown ? written : addSamplePage(this);
  }

  override drawContent(canvas: Canvas): void {
    if (this.pages.length === 0) markEmptyPage(this, canvas, this.pageBox);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const [right, bottom] = [defaultSize(0, widthSpec), defaultSize(0, heightSpec)];
    this.setMeasuredSize(right, bottom);
    let room = insetBox({ left: 0, top: 0, right, bottom }, this.padding);
    for (const child of this.children)
      if (isDecoration(child) && !child.isGone) room = this.dock(child, room);
    this.pageBox = room;
    const [width, height] = AXES.map((axis) => Math.max(0, lengthOf(room, axis)));
    this.pages.forEach((page, index) => {
      page.measure(exactly(width), exactly(height));
      this.corners.set(page, [room.left + index * width, room.top]);
    });
  }

  protected override onLayout(): void {
    for (const [child, [left, top]] of this.corners) child.layoutAt(left, top);
  }

  /** Puts a decoration along the edge that its gravity names, and returns the room that is left. */
  private dock(child: Child<PagerParams>, room: Box): Box {
    const [across, down] = AXES.map((axis) =>
      alignmentOf(child.params.gravity & Gravity.FILL, axis, false),
    );
    const isRow = down === 'leading' || down === 'trailing';
    const isColumn = !isRow && (across === 'leading' || across === 'trailing');
    const spec = (axis: Axis, spans: boolean): MeasureSpec => {
      const all = exactly(Math.max(0, lengthOf(room, axis)));
      const size = child.params.size(axis);
      return spans && size < 0 ? all : childSpec(all, 0, size);
    };
    child.measure(spec('horizontal', isRow), spec('vertical', isColumn));
    const { measuredWidth: width, measuredHeight: height } = child;
    this.corners.set(child, [
      alignWithMargins(across, 'horizontal', room, width, NO_EDGES),
      alignWithMargins(down, 'vertical', room, height, NO_EDGES),
    ]);
    if (isRow)
      return insetBox(room, { ...NO_EDGES, [down === 'leading' ? 'top' : 'bottom']: height });
    return isColumn
      ? insetBox(room, { ...NO_EDGES, [across === 'leading' ? 'left' : 'right']: width })
      : room;
  }
}

function isDecoration(child: View): boolean {
  return DECORATIONS.some((className) => child.isA(className));
}
