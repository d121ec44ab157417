import { measureAlong } from '../../containers/linear/line.js';
import { clamp, divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides, crossAxis, leading, lengthOf, trailing } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import {
  childSpec,
  exactly,
  type MeasureSpec,
  resolveSize,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
  WRAP_CONTENT,
} from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { AdapterView } from './adapter-view.js';
import { addSampleItems, inGroupsOf, LIST_ITEM } from './items.js';

const MAX_SPANS = 100;

function outerSize(item: View, axis: Axis): number {
  return item.measuredSize(axis) + bothSides(item.params.margins, axis);
}

/** Lays its items out in lanes, as the linear, grid and staggered layout managers do. */
export class RecyclerView extends AdapterView {
  private readonly manager = this.attributes.string('app:layoutManager') ?? '';
  private readonly axis: Axis =
    this.attributes.integer('android:orientation', 1) === 0 ? 'horizontal' : 'vertical';
  private readonly lanes = this.manager.includes('Grid')
    ? clamp(this.attributes.integer('app:spanCount', 1), 1, MAX_SPANS)
    : 1;
  /** Where each item begins along the axis, and in which lane, as of the latest measure. */
  private places: { item: View; lane: number; offset: number }[] = [];
  private contentLength = 0;

  override get scrollAxis(): Axis {
    return this.axis;
  }

  override createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes);
  }

  protected addItems(): void {
    const width = this.axis === 'vertical' ? 'match_parent' : 'wrap_content';
    addSampleItems(this, { ...LIST_ITEM, 'android:layout_width': width });
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { axis, items } = this;
    const cross = crossAxis(axis);
    const [mainSpec, crossSpec] =
      axis === 'vertical' ? [heightSpec, widthSpec] : [widthSpec, heightSpec];
    for (const item of items)
      measureAlong(item, axis, this.mainSpecOf(item, mainSpec), this.laneSpecOf(item, crossSpec));
    if (this.manager.includes('Staggered')) this.stagger(items);
    else this.alignInRows(items);

    const breadth = this.lanes * Math.max(0, ...items.map((item) => outerSize(item, cross)));
    // Unlike most views, it takes no minimum from its background and never flags itself too small.
    const size = (along: Axis, minimum: number, spec: MeasureSpec): number => {
      const content = along === axis ? this.contentLength : breadth;
      return resolveSize(Math.max(content + bothSides(this.padding, along), minimum), spec);
    };
    this.setMeasuredSize(
      size('horizontal', this.minWidth, widthSpec),
      size('vertical', this.minHeight, heightSpec),
    );
  }

  protected override onLayout(): void {
    const { axis, attributes, contentBounds: room } = this;
    const cross = crossAxis(axis);
    const isMirrored = (along: Axis): boolean => this.rtl && along === 'horizontal';
    const isReversed = attributes.boolean('app:reverseLayout', false) !== isMirrored(axis);
    const spare = Math.max(0, lengthOf(room, axis) - this.contentLength);
    const lead = attributes.boolean('app:stackFromEnd', false) ? spare : 0;
    const position = (item: View, along: Axis, offset: number, backwards: boolean): number =>
      leading(item.params.margins, along) +
      (backwards
        ? trailing(room, along) - offset - outerSize(item, along)
        : leading(room, along) + offset);
    for (const { item, lane, offset } of this.places) {
      const main = position(item, axis, lead + offset, isReversed);
      const side = position(
        item,
        cross,
        divide(lane * lengthOf(room, cross), this.lanes),
        isMirrored(cross),
      );
      if (axis === 'vertical') item.layoutAt(side, main);
      else item.layoutAt(main, side);
    }
  }

  /** Along the scrolling axis `match_parent` means a whole screenful, and `wrap_content` has no limit. */
  private mainSpecOf(item: View, spec: MeasureSpec): MeasureSpec {
    return item.params.size(this.axis) === WRAP_CONTENT
      ? unspecified()
      : this.specWithMargins(item, this.axis, spec);
  }

  private laneSpecOf(item: View, spec: MeasureSpec): MeasureSpec {
    const cross = crossAxis(this.axis);
    if (this.lanes === 1 || specMode(spec) === UNSPECIFIED)
      return this.specWithMargins(item, cross, spec);
    const lane = divide(Math.max(0, specSize(spec) - bothSides(this.padding, cross)), this.lanes);
    return childSpec(exactly(lane), bothSides(item.params.margins, cross), item.params.size(cross));
  }

  /** The items of a row are all stretched to its longest. */
  private alignInRows(items: readonly View[]): void {
    const { axis } = this;
    this.places = [];
    this.contentLength = 0;
    for (const row of inGroupsOf(items, this.lanes)) {
      const length = Math.max(...row.map((item) => outerSize(item, axis)));
      row.forEach((item, lane) => {
        this.places.push({ item, lane, offset: this.contentLength });
        if (outerSize(item, axis) === length) return;
        const inner = length - bothSides(item.params.margins, axis);
        measureAlong(item, axis, exactly(inner), item.spec(crossAxis(axis)));
      });
      this.contentLength += length;
    }
  }

  /** Each item goes to the lane that is shortest so far. */
  private stagger(items: readonly View[]): void {
    const ends = new Array<number>(this.lanes).fill(0);
    this.places = items.map((item) => {
      const offset = Math.min(...ends);
      const lane = ends.indexOf(offset);
      ends[lane] += outerSize(item, this.axis);
      return { item, lane, offset };
    });
    this.contentLength = Math.max(...ends);
  }
}
