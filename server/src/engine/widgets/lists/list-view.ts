import { addEdges, type Edges, NO_EDGES } from '../../../resources/drawables/drawable.js';
import { type Axis, bothSides, boxAt, insetBox } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  type MeasureSpec,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
} from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { AdapterView } from './adapter-view.js';
import { addSampleItems, addTextItems, LIST_ITEM, readEntries, sampleLayout } from './items.js';

const VERTICAL_FADING_EDGE = 0x2000;

/** What ListView and GridView share: they scroll down, and take all the width that is offered. */
export abstract class ScrollingList extends AdapterView {
  /** The selector's own padding keeps the items away from the edges too. */
  protected readonly listPadding: Edges = addEdges(
    this.padding,
    this.attributes.drawable('android:listSelector')?.padding ?? NO_EDGES,
  );

  override get scrollAxis(): Axis {
    return 'vertical';
  }

  /** With no limit, the width is that of one item and the scrollbar. */
  protected widthFor(spec: MeasureSpec, itemWidth: number): number {
    if (specMode(spec) !== UNSPECIFIED) return specSize(spec);
    return bothSides(this.listPadding, 'horizontal') + itemWidth + this.scrollbarWidth;
  }

  /** With no limit, as inside a ScrollView, a list is only as high as its first row. */
  protected heightFor(spec: MeasureSpec, rowHeights: readonly number[], gap: number): number {
    if (specMode(spec) === EXACTLY) return specSize(spec);
    const padding = bothSides(this.listPadding, 'vertical');
    if (specMode(spec) === UNSPECIFIED)
      return padding + (rowHeights.at(0) ?? 0) + 2 * this.fadingEdgeLength;
    if (rowHeights.length === 0) return padding;
    const rows = rowHeights.reduce((sum, height) => sum + height + gap, -gap);
    return Math.min(specSize(spec), padding + rows);
  }

  protected measureItem(item: View, widthSpec: MeasureSpec, heightHint: number): void {
    const { height } = item.params;
    item.measure(widthSpec, height > 0 ? exactly(height) : unspecified(heightHint));
  }

  private get scrollbarWidth(): number {
    const { attributes } = this;
    if (attributes.integer('android:scrollbars', 0) === 0) return 0;
    const bar =
      attributes.drawable('android:scrollbarTrackVertical') ??
      attributes.drawable('android:scrollbarThumbVertical');
    return bar && bar.width > 0 ? bar.width : attributes.pixelSize('android:scrollbarSize', 0);
  }

  private get fadingEdgeLength(): number {
    const fades = this.attributes.integer('android:requiresFadingEdge', 0) & VERTICAL_FADING_EDGE;
    return fades ? this.attributes.pixelSize('android:fadingEdgeLength', this.context.dp(12)) : 0;
  }
}

export class ListView extends ScrollingList {
  private readonly divider = this.attributes.drawable('android:divider');
  private readonly dividerHeight =
    this.attributes.pixelSize('android:dividerHeight', 0) || (this.divider?.height ?? 0);

  override drawDecorations(canvas: Canvas): void {
    if (!this.divider || this.dividerHeight <= 0) return;
    const { left, right } = this.contentBounds;
    for (const { frame } of this.items)
      canvas.drawable(this.divider, boxAt(left, frame.bottom, right - left, this.dividerHeight));
  }

  protected addItems(): void {
    const [header, footer] = [sampleLayout(this, 'listheader'), sampleLayout(this, 'listfooter')];
    const entries = sampleLayout(this, 'listitem') ? undefined : readEntries(this);
    if (header) this.context.inflateInto(this, header);
    if (entries) addTextItems(this, entries, LIST_ITEM);
    else addSampleItems(this, LIST_ITEM);
    if (footer) this.context.inflateInto(this, footer);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { items } = this;
    const sides = bothSides(this.listPadding, 'horizontal');
    for (const item of items)
      this.measureItem(item, childSpec(widthSpec, sides, item.params.width), specSize(heightSpec));
    const heights = items.map((item) => item.measuredHeight);
    this.setMeasuredSize(
      this.widthFor(widthSpec, items.at(0)?.measuredWidth ?? 0),
      this.heightFor(heightSpec, heights, this.dividerHeight),
    );
  }

  protected override onLayout(): void {
    const { items, dividerHeight } = this;
    const room = insetBox(this.bounds, this.listPadding);
    let top = room.top;
    if (this.attributes.boolean('android:stackFromBottom', false)) {
      const total = items.reduce((sum, item) => sum + item.measuredHeight + dividerHeight, 0);
      top = Math.max(top, room.bottom - total + dividerHeight);
    }
    for (const item of items) {
      item.layoutAt(room.left, top);
      top += item.height + dividerHeight;
    }
  }
}
