import { enforceLimit } from '../../../limits.js';
import { toPixels } from '../../../resources/values/dimensions.js';
import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { AXES, type Axis, bothSides, crossAxis } from '../../core/axis.js';
import {
  childSpec,
  exactly,
  makeSpec,
  type MeasureSpec,
  resolveSizeAndState,
  specMode,
  specSize,
} from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View, ViewInit } from '../../core/view.js';
import { type GridNamespace, GridParams, readDefined, trackKeys } from './grid-params.js';
import { type Cell, placeChildren } from './placement.js';
import { findRefusals, type Refusal } from './refusals.js';
import { marginsOf } from './slots.js';
import { Tracks } from './tracks.js';

const HORIZONTAL = 0;
const ALIGN_MARGINS = 1;

type PerAxis<T> = Readonly<Record<Axis, T>>;

function perAxis<T>(make: (axis: Axis) => T): PerAxis<T> {
  return { horizontal: make('horizontal'), vertical: make('vertical') };
}

/** Puts its children in rows and columns, each as large as its content needs. */
export class GridLayout extends ViewGroup<GridParams> {
  /** The axis along which children follow one another. */
  readonly flowAxis: Axis;
  /** As written: Android throws on a negative one. */
  readonly declaredCounts: PerAxis<number | undefined>;
  private readonly preservesOrder: PerAxis<boolean>;
  private readonly alignsBounds: boolean;
  private readonly defaultMargin: number;
  private placed?: readonly Cell[] = undefined;
  private sized?: PerAxis<Tracks> = undefined;

  constructor(
    init: ViewInit,
    readonly namespace: GridNamespace = 'android',
  ) {
    super(init);
    const { attributes } = this;
    const orientation = attributes.integer(`${namespace}:orientation`, HORIZONTAL);
    this.flowAxis = orientation === HORIZONTAL ? 'horizontal' : 'vertical';
    this.declaredCounts = perAxis((axis) =>
      readDefined(attributes, trackKeys(namespace, axis).count),
    );
    this.preservesOrder = perAxis((axis) =>
      attributes.boolean(trackKeys(namespace, axis).orderPreserved, true),
    );
    this.alignsBounds =
      attributes.integer(`${namespace}:alignmentMode`, ALIGN_MARGINS) !== ALIGN_MARGINS;
    this.defaultMargin = attributes.boolean(`${namespace}:useDefaultMargins`, false)
      ? divide(this.readDefaultGap(), 2)
      : 0;
  }

  override get requiresChildSizes(): boolean {
    return false;
  }

  /** One for each child, in order. */
  get cells(): readonly Cell[] {
    return (this.placed ??= placeChildren(this.children, {
      axis: this.flowAxis,
      count: this.usableCount(this.flowAxis),
    }));
  }

  get tracks(): PerAxis<Tracks> {
    return (this.sized ??= perAxis(
      (axis) =>
        new Tracks(this.cells, axis, {
          declaredCount: this.usableCount(axis),
          preservesOrder: this.preservesOrder[axis],
          alignsBounds: this.alignsBounds,
        }),
    ));
  }

  /** The children's specs that Android throws on. They are laid out as if the counts allowed them. */
  get refusals(): Refusal[] {
    return AXES.flatMap((axis) => {
      const count = this.declaredCounts[axis];
      return findRefusals(this.cells, {
        axis,
        count: count !== undefined && count < 0 ? undefined : count,
        isFlow: axis === this.flowAxis,
        isMeasured: this.measureCalls > 0,
      });
    });
  }

  createParams(attributes: Attributes): GridParams {
    return new GridParams(attributes, this.namespace);
  }

  override addView(child: View, index?: number): void {
    super.addView(child, index);
    if (!this.isSpace(child)) (child.params as GridParams).applyDefaultMargin(this.defaultMargin);
    this.placed = this.sized = undefined;
  }

  override removeView(child: View): void {
    super.removeView(child);
    this.placed = this.sized = undefined;
  }

  override onFinishInflate(): void {
    // Arranged now, so that even a grid that is never measured meets the limit on tracks.
    this.sized = this.tracks;
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { tracks, flowAxis } = this;
    const outer = { horizontal: widthSpec, vertical: heightSpec };
    const inner = perAxis((axis) =>
      makeSpec(specSize(outer[axis]) - bothSides(this.padding, axis), specMode(outer[axis])),
    );
    this.children.forEach((child, index) => {
      if (!child.isGone) this.measureInCell(index, inner, child.params.size(flowAxis));
    });
    const flow = tracks[flowAxis];
    const along = flow.measure(inner[flowAxis]);
    // A child that fills its cell may now wrap its text anew, which the other axis must see.
    flow.slots.forEach((slot, index) => {
      if (slot.alignment === 'fill' && !slot.view.isGone)
        this.measureInCell(index, inner, flow.sizeOf(slot) - marginsOf(slot));
    });
    const across = tracks[crossAxis(flowAxis)].measure(inner[crossAxis(flowAxis)]);

    const resolve = (axis: Axis): number => {
      const padded = ((axis === flowAxis ? along : across) + bothSides(this.padding, axis)) | 0;
      return resolveSizeAndState(Math.max(padded, this.suggestedMinimum(axis)), outer[axis]);
    };
    this.setMeasuredSize(resolve('horizontal'), resolve('vertical'));
  }

  protected override onLayout(): void {
    const { horizontal: columns, vertical: rows } = this.tracks;
    const { padding } = this;
    columns.fit(this.width - bothSides(padding, 'horizontal'));
    rows.fit(this.height - bothSides(padding, 'vertical'));
    if (columns.isApproximate || rows.isApproximate)
      this.approximate = 'The spans of this grid conflict in too many places to settle exactly.';

    this.children.forEach((child, index) => {
      if (child.isGone) return;
      const [column, row] = [columns.slots[index], rows.slots[index]];
      const { offset: x, size: width } = columns.placeInCell(column);
      const { offset: y, size: height } = rows.placeInCell(row);
      const left = this.rtl
        ? (this.width - padding.right - column.trailingMargin - x - width) | 0
        : (padding.left + column.leadingMargin + x) | 0;
      const top = (padding.top + row.leadingMargin + y) | 0;
      if (width !== child.measuredWidth || height !== child.measuredHeight)
        child.measure(exactly(width), exactly(height));
      child.layout(left, top, left + width, top + height);
    });
  }

  /** Offers a child the whole grid, whatever its neighbours take. */
  private measureInCell(index: number, room: PerAxis<MeasureSpec>, sizeInFlow: number): void {
    const child = this.children[index];
    const specOn = (axis: Axis): MeasureSpec =>
      childSpec(
        room[axis],
        marginsOf(this.tracks[axis].slots[index]),
        axis === this.flowAxis ? sizeInFlow : child.params.size(axis),
      );
    child.measure(specOn('horizontal'), specOn('vertical'));
  }

  private usableCount(axis: Axis): number {
    const count = Math.max(0, this.declaredCounts[axis] ?? 0);
    enforceLimit('tracks', count);
    return count;
  }

  /** The library's gap is a resource that an app can replace. */
  private readDefaultGap(): number {
    const { theme, device } = this.context;
    const own = this.namespace === 'app' ? theme.lookUp('@dimen/default_gap') : undefined;
    const gap = own?.kind === 'dimension' ? own : theme.lookUp('@*android:dimen/default_gap');
    return gap?.kind === 'dimension' ? Math.trunc(toPixels(gap, device)) : 0;
  }

  private isSpace({ lineage: [className] }: View): boolean {
    return (
      className === 'android.widget.Space' ||
      (className === 'androidx.legacy.widget.Space' && this.namespace === 'app')
    );
  }
}

/** The AndroidX and support library grid. */
export class LibraryGridLayout extends GridLayout {
  constructor(init: ViewInit) {
    super(init, 'app');
  }
}
