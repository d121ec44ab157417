import { type Axis, crossAxis } from '../../core/axis.js';
import type { View } from '../../core/view.js';
import type { FlowPlan } from './flow/plan.js';
import {
  type AxisConstraints,
  type ChainStyle,
  type Guide,
  isFlexible,
  type Side,
  type Sizing,
} from './params.js';
import type { Ratio } from './ratio.js';

/** One side of an item, which may be tied to a side of another. */
export class Edge {
  target?: Edge = undefined;
  /** The edges that were tied to this one. */
  readonly followers: Edge[] = [];
  writtenMargin = 0;
  goneMargin?: number = undefined;
  /** The position that propagation found. */
  known?: number = undefined;

  constructor(
    readonly span: Span,
    readonly side: Side,
  ) {}

  /** The margin in force. Guidelines and barriers count as gone. */
  get margin(): number {
    if (this.span.item.isGone) return 0;
    return (this.target?.span.item.isGone ? this.goneMargin : undefined) ?? this.writtenMargin;
  }

  /** Two edges tied to each other make a link of a chain. */
  get isLinked(): boolean {
    return this.target?.target === this;
  }

  tie(target: Edge, margin = 0, goneMargin?: number): void {
    this.target = target;
    this.writtenMargin = margin;
    this.goneMargin = goneMargin;
    target.followers.push(this);
  }

  untie(): void {
    this.target = this.goneMargin = this.known = undefined;
    this.writtenMargin = 0;
    this.followers.length = 0;
  }
}

/** An item's extent on one axis. Positions count from inside the parent's padding. */
export class Span {
  readonly low = new Edge(this, 'low');
  readonly high = new Edge(this, 'high');
  sizing: Sizing;
  bias: number;
  chainStyle: ChainStyle;
  position = 0;
  length = 0;
  /** Propagation placed it, and the next set of equations is to take that as given. */
  isPlaced = false;
  /** A length for the next set of equations, after one that passed the maximum. */
  cappedLength?: number = undefined;
  isInBarrier = false;

  constructor(
    readonly item: Item,
    readonly axis: Axis,
    readonly wish: AxisConstraints,
  ) {
    this.sizing = wish.sizing;
    this.bias = wish.bias < 0 ? 0.5 : wish.bias;
    this.chainStyle = wish.chainStyle;
  }

  get across(): Span {
    return this.item[crossAxis(this.axis)];
  }

  get isFlexible(): boolean {
    return isFlexible(this.sizing);
  }

  get isKnown(): boolean {
    return this.low.known !== undefined && this.high.known !== undefined;
  }

  get isTiedOnBothSides(): boolean {
    return this.low.target !== undefined && this.high.target !== undefined;
  }

  get isInChain(): boolean {
    return this.low.isLinked || this.high.isLinked;
  }

  /** A length, brought within the minimum and the maximum. */
  limit(length: number): number {
    const { min, max } = this.wish;
    return Math.min(min > 0 ? Math.max(min, length) : length, max > 0 ? max : Infinity);
  }
}

export type Role =
  | { readonly kind: 'parent' | 'view' }
  | { readonly kind: 'guideline'; readonly axis: Axis; readonly guide?: Guide }
  | {
      readonly kind: 'barrier';
      readonly axis: Axis;
      readonly side: 'low' | 'high';
      readonly margin: number;
      /** Those that count. */
      readonly members: readonly Span[];
      readonly namesSiblings: boolean;
    }
  | { readonly kind: 'flow'; readonly members: readonly Item[]; plan?: FlowPlan };

export type BarrierRole = Extract<Role, { kind: 'barrier' }>;

/** The parent or one of its children, during one measure. */
export class Item {
  readonly horizontal: Span;
  readonly vertical: Span;
  readonly baseline: Edge;
  readonly spans: readonly [Span, Span];
  readonly edges: readonly Edge[];
  role: Role = { kind: 'view' };
  isGone = false;
  isInFlow = false;
  ratio?: Ratio = undefined;
  circle?: { readonly centre: Item; readonly radius: number; readonly angle: number } = undefined;
  /** From the top; positive if it has a baseline. */
  baselineOffset = 0;

  constructor(
    readonly view: View,
    wishes: Readonly<Record<Axis, AxisConstraints>>,
  ) {
    this.horizontal = new Span(this, 'horizontal', wishes.horizontal);
    this.vertical = new Span(this, 'vertical', wishes.vertical);
    this.baseline = new Edge(this.vertical, 'baseline');
    const { horizontal, vertical } = this;
    this.spans = [horizontal, vertical];
    this.edges = [horizontal.low, vertical.low, horizontal.high, vertical.high, this.baseline];
  }

  get isLine(): boolean {
    return this.role.kind === 'guideline' || this.role.kind === 'barrier';
  }

  /** Its content has no say in either of its lengths. */
  get isSizedByConstraints(): boolean {
    return this.spans.every(({ sizing }) => sizing === 'spread' || sizing === 'percent');
  }

  /** A guideline has one edge, and none on its other axis. */
  edge(axis: Axis, side: Side): Edge | undefined {
    if (this.role.kind !== 'guideline')
      return side === 'baseline' ? this.baseline : this[axis][side];
    return this.role.axis === axis && side !== 'baseline' ? this[axis].low : undefined;
  }
}

/** The children of a ConstraintLayout and the ties between them. */
export interface Graph {
  /** Sized by `content` on an axis where it wraps, and otherwise `fixed`. */
  readonly parent: Item;
  readonly items: readonly Item[];
  readonly rtl: boolean;
}
