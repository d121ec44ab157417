import { enforceLimit } from '../../limits.js';
import { type Drawable, type Edges, withTint } from '../../resources/drawables/drawable.js';
import type { Attributes } from './attributes.js';
import { type Axis, type Box, boxAt, insetBox } from './axis.js';
import type { Canvas, Outline } from './canvas.js';
import type { Context } from './context.js';
import { applyGravity, Gravity } from './gravity.js';
import type { LayoutParams } from './layout-params.js';
import {
  defaultSize,
  MEASURED_SIZE_MASK,
  MEASURED_STATE_MASK,
  type MeasureSpec,
  specSize,
} from './measure-spec.js';
import { MeasureCache, type Measurement } from './measure-cache.js';
import { outlineOf } from './outline.js';
import { readPadding } from './padding.js';
import type { Source } from './source.js';
import type { ViewGroup } from './view-group.js';

export type Visibility = 'visible' | 'invisible' | 'gone';

export const VISIBILITIES: readonly (Visibility | undefined)[] = ['visible', 'invisible', 'gone'];

const LAYOUT_DIRECTION = { LTR: 0, RTL: 1, INHERIT: 2, LOCALE: 3 };

/** What the inflater hands to a view's constructor. */
export interface ViewInit {
  readonly context: Context;
  readonly attributes: Attributes;
  /** The class that Android would create, then its ancestors as far as they are known. */
  readonly lineage: readonly string[];
  readonly parentIsRtl: boolean;
  /** Absent for the inner parts of a widget. */
  readonly source?: Source;
}

/** A rectangle that can be measured, placed and drawn. */
export class View {
  readonly context: Context;
  readonly attributes: Attributes;
  readonly lineage: readonly string[];
  readonly source?: Source;
  readonly rtl: boolean;
  parent?: ViewGroup = undefined;
  /** Set before the view is added to its parent. */
  params!: LayoutParams;
  id?: string;
  visibility: Visibility;
  padding: Edges;
  minWidth: number;
  minHeight: number;
  background?: Drawable;
  foreground?: Drawable;
  elevation: number;
  /** Set by a parent that draws the view away from its frame; it replaces the view's own attributes. */
  translation?: Readonly<Record<Axis, number>> = undefined;
  /** Why this box may not be where a device puts it. */
  approximate?: string = undefined;

  /** The frame, in the parent's coordinates. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /** The specs of the latest measure. */
  widthSpec: MeasureSpec = 0;
  heightSpec: MeasureSpec = 0;
  measureCalls = 0;
  /** From the top, as of the latest measure; -1 for a view that has none. */
  baseline = -1;

  private widthAndState = 0;
  private heightAndState = 0;
  private readonly cache = new MeasureCache();
  /** The latest answer came from the cache, and the view's inner state is that of other specs. */
  private stale = false;
  private computed?: Measurement = undefined;

  constructor({ context, attributes, lineage, parentIsRtl, source }: ViewInit) {
    this.context = context;
    this.attributes = attributes;
    this.lineage = lineage;
    this.source = source;
    const direction = attributes.integer('android:layoutDirection', LAYOUT_DIRECTION.INHERIT);
    this.rtl =
      direction === LAYOUT_DIRECTION.INHERIT
        ? parentIsRtl
        : direction === LAYOUT_DIRECTION.RTL ||
          (direction === LAYOUT_DIRECTION.LOCALE && context.device.rtl);
    this.id = attributes.id('android:id');
    this.visibility = VISIBILITIES[attributes.integer('android:visibility', 0)] ?? 'visible';
    this.background = readTinted(attributes, 'android:background');
    this.foreground = readTinted(attributes, 'android:foreground');
    // Scrollbars settle the padding as left to right, and only an inherited direction undoes that.
    const keepsLtrPadding =
      direction !== LAYOUT_DIRECTION.INHERIT && attributes.integer('android:scrollbars', 0) !== 0;
    this.padding = readPadding(attributes, this.background, this.rtl && !keepsLtrPadding);
    this.minWidth = attributes.pixelSize('android:minWidth', 0);
    this.minHeight = attributes.pixelSize('android:minHeight', 0);
    this.elevation = attributes.dimension('android:elevation', 0);
  }

  get isGone(): boolean {
    return this.visibility === 'gone';
  }

  get measuredWidth(): number {
    return this.widthAndState & MEASURED_SIZE_MASK;
  }

  get measuredHeight(): number {
    return this.heightAndState & MEASURED_SIZE_MASK;
  }

  /** The view's own rectangle, from 0, 0. */
  get bounds(): Box {
    return boxAt(0, 0, this.width, this.height);
  }

  /** The bounds less the padding. */
  get contentBounds(): Box {
    return insetBox(this.bounds, this.padding);
  }

  get frame(): Box {
    return boxAt(this.left, this.top, this.width, this.height);
  }

  /** The axis along which the content scrolls, if it does. */
  get scrollAxis(): Axis | undefined {
    return undefined;
  }

  /** The shape that casts the shadow and that `clipToOutline` cuts to. */
  get outline(): Outline | undefined {
    return outlineOf(this.background, this.bounds);
  }

  get clipsToOutline(): boolean {
    return this.attributes.boolean('android:clipToOutline', false);
  }

  /** Android's `instanceof`, by class name. */
  isA(className: string): boolean {
    return this.lineage.includes(className);
  }

  /** How far from its frame the view is drawn. */
  translationAlong(axis: Axis): number {
    const key = axis === 'horizontal' ? 'android:translationX' : 'android:translationY';
    return this.translation?.[axis] ?? this.attributes.dimension(key, 0);
  }

  measuredSize(axis: Axis): number {
    return axis === 'horizontal' ? this.measuredWidth : this.measuredHeight;
  }

  /** The too-small flag of an axis, in the form that `resolveSizeAndState` takes. */
  measuredState(axis: Axis): number {
    return (axis === 'horizontal' ? this.widthAndState : this.heightAndState) & MEASURED_STATE_MASK;
  }

  spec(axis: Axis): MeasureSpec {
    return axis === 'horizontal' ? this.widthSpec : this.heightSpec;
  }

  /** The minimum size, or the background's if that is larger. */
  suggestedMinimum(axis: Axis): number {
    const own = axis === 'horizontal' ? this.minWidth : this.minHeight;
    if (!this.background) return own;
    return Math.max(own, 0, axis === 'horizontal' ? this.background.width : this.background.height);
  }

  /** Answers are remembered by spec, so whoever changes what a measure depends on calls `forceLayout`. */
  measure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.countMeasure();
    this.widthSpec = widthSpec;
    this.heightSpec = heightSpec;
    const known = this.cache.find(widthSpec, heightSpec);
    if (known) {
      this.widthAndState = known.width;
      this.heightAndState = known.height;
      this.baseline = known.baseline;
      this.stale =
        widthSpec !== this.computed?.widthSpec || heightSpec !== this.computed.heightSpec;
    } else this.runMeasure();
  }

  /** For a view with no baseline that obeys exact specs: takes their size, and leaves the rest to `settle`. */
  assumeExactSize(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.countMeasure();
    this.widthSpec = widthSpec;
    this.heightSpec = heightSpec;
    this.setMeasuredSize(specSize(widthSpec), specSize(heightSpec));
    this.stale = true;
  }

  /** A parent that skips a measure which Android makes still counts it. */
  countMeasure(): void {
    this.measureCalls++;
    enforceLimit('measureCalls', ++this.context.run.measureCalls);
  }

  /** Brings the view's inner state, its children's sizes included, in line with the latest measure. */
  settle(): void {
    if (this.stale) this.runMeasure();
  }

  /** Forgets this view's remembered measures. */
  forceLayout(): void {
    this.cache.clear();
  }

  /** Asks for another pass over the whole tree, after a change made while it was being laid out. */
  requestLayout(): void {
    this.forceLayout();
    if (this.parent) this.parent.requestLayout();
    else this.context.run.needsAnotherPass = true;
  }

  layout(left: number, top: number, right: number, bottom: number): void {
    this.settle();
    this.left = left;
    this.top = top;
    this.width = right - left;
    this.height = bottom - top;
    this.onLayout();
  }

  /** Lays the view out at its measured size. */
  layoutAt(left: number, top: number): void {
    this.layout(left, top, left + this.measuredWidth, top + this.measuredHeight);
  }

  /** Called once the view has all the children that its element gives it. */
  onFinishInflate(): void {
    // For subclasses.
  }

  drawBackground(canvas: Canvas): void {
    if (this.background) canvas.drawable(this.background, this.bounds);
  }

  /** Draws the view's own content, below its children. */
  drawContent(_canvas: Canvas): void {
    // For subclasses.
  }

  /** Draws above the children. */
  drawForeground(canvas: Canvas): void {
    if (!this.foreground) return;
    const gravity = this.attributes.integer('android:foregroundGravity', Gravity.FILL);
    const { width, height } = this.foreground;
    canvas.drawable(this.foreground, applyGravity(gravity, width, height, this.bounds, this.rtl));
  }

  protected onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.setMeasuredSize(
      defaultSize(this.suggestedMinimum('horizontal'), widthSpec),
      defaultSize(this.suggestedMinimum('vertical'), heightSpec),
    );
  }

  /** Called after each `onMeasure`. */
  protected computeBaseline(): number {
    return -1;
  }

  /** Places the children; `width` and `height` are set. */
  protected onLayout(): void {
    // For subclasses.
  }

  /** Either size may carry its state. */
  protected setMeasuredSize(width: number, height: number): void {
    this.widthAndState = width;
    this.heightAndState = height;
  }

  private runMeasure(): void {
    const { widthSpec, heightSpec } = this;
    this.onMeasure(widthSpec, heightSpec);
    this.baseline = this.computeBaseline();
    this.stale = false;
    this.computed = {
      widthSpec,
      heightSpec,
      width: this.widthAndState,
      height: this.heightAndState,
      baseline: this.baseline,
    };
    this.cache.store(this.computed);
  }
}

function readTinted(
  attributes: Attributes,
  key: 'android:background' | 'android:foreground',
): Drawable | undefined {
  const drawable = attributes.drawable(key);
  const tint = drawable && attributes.color(`${key}Tint`, undefined);
  return tint === undefined
    ? drawable
    : withTint(drawable, tint, attributes.enumName(`${key}TintMode`));
}
