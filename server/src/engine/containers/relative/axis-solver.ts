import { divide } from '../../core/arithmetic.js';
import { type Axis, bothSides, leading, trailing } from '../../core/axis.js';
import {
  atMost,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  resolveSize,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
  WRAP_CONTENT,
} from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { type Siblings, visibleAnchor } from './dependencies.js';
import type { Edge, RelativeChild, RelativeRule } from './rules.js';

/** Android marks an open edge with this number, and a rule that names its own view computes with it. */
const OPEN = -0x80000000;
/** Right to left and unbounded, children are placed from this far out and moved back afterwards. */
const FAR_RIGHT = 0x10000;

/** The rule that decided an edge, and the sibling that it came to; none if that was the parent. */
export interface Pin {
  readonly rule: RelativeRule;
  readonly anchor?: View;
}

/** Where a child lies on one axis, and why. */
export interface Span {
  leading: number;
  trailing: number;
  readonly pins: Partial<Record<Edge, Pin>>;
  isCentered: boolean;
}

/** Places the children of a RelativeLayout on one axis, each after its anchors. */
export class AxisSolver {
  readonly spans = new Map<RelativeChild, Span>();
  /** The size against which children are placed; -1 if there is none. */
  readonly room: number;
  /** How far the layout's gravity moved the children. */
  gravityShift = 0;
  private readonly isReversed: boolean;
  private readonly wraps: boolean;
  private waitsForSize = false;

  constructor(
    private readonly layout: View,
    private readonly axis: Axis,
    private readonly siblings: Siblings,
  ) {
    const spec = layout.spec(axis);
    this.isReversed = axis === 'horizontal' && layout.rtl;
    this.wraps = specMode(spec) !== EXACTLY;
    this.room = specMode(spec) !== UNSPECIFIED ? specSize(spec) : this.isReversed ? FAR_RIGHT : -1;
  }

  /** Fixes the edges that the child's rules decide. */
  tie(child: RelativeChild): Span {
    const span: Span = { leading: OPEN, trailing: OPEN, pins: {}, isCentered: false };
    this.spans.set(child, span);
    for (const rule of child.params.rules[this.axis].ties) {
      const anchor = visibleAnchor(rule, this.siblings, this.axis);
      const position = anchor
        ? this.edgeAtSibling(child, rule, anchor)
        : this.edgeAtParent(child, rule);
      if (position === undefined) continue;
      span[rule.edge] = position | 0;
      span.pins[rule.edge] = { rule, anchor };
      if (rule.kind !== 'baseline') continue;
      span.trailing = OPEN;
      span.pins.trailing = undefined;
    }
    return span;
  }

  specFor(child: RelativeChild, span: Span): MeasureSpec {
    const size = child.params.size(this.axis);
    if (span.leading !== OPEN && span.trailing !== OPEN)
      return exactly(Math.max(0, (span.trailing - span.leading) | 0));
    if (this.room < 0) return size >= 0 ? exactly(size) : unspecified();
    const from = span.leading === OPEN ? this.parentEdge(child, 'leading') : span.leading;
    const to = span.trailing === OPEN ? this.parentEdge(child, 'trailing') : span.trailing;
    const available = (to - from) | 0;
    if (size === MATCH_PARENT) return exactly(Math.max(0, available));
    // A child that starts past the far edge is not squeezed at all.
    if (size >= 0) return exactly(available < 0 ? size : Math.min(size, available));
    return size === WRAP_CONTENT && available >= 0 ? atMost(available) : unspecified();
  }

  /** What to offer a child on this axis while the other one is being solved. */
  provisionalSpec({ params }: RelativeChild): MeasureSpec {
    const size = params.size(this.axis);
    if (this.room < 0) return size >= 0 ? exactly(size) : unspecified();
    const taken = bothSides(this.layout.padding, this.axis) + bothSides(params.margins, this.axis);
    const available = Math.max(0, this.room - taken);
    return size === MATCH_PARENT ? exactly(available) : atMost(available);
  }

  /** Gives a measured child the edges that its rules left open. */
  close(child: RelativeChild, span: Span): void {
    const size = child.measuredSize(this.axis);
    if (this.axis === 'vertical' && this.holdsToTrailingEdge(child)) this.waitsForSize = true;
    if (span.leading === OPEN && span.trailing === OPEN) {
      span.isCentered = child.params.rules[this.axis].centeredBy !== undefined;
      this.waitsForSize ||= span.isCentered;
      if (span.isCentered && !this.wraps) span.leading = divide(this.room - size, 2);
      else if (this.isReversed) span.trailing = this.parentEdge(child, 'trailing');
      else span.leading = this.parentEdge(child, 'leading');
    }
    if (span.leading === OPEN) span.leading = (span.trailing - size) | 0;
    else if (span.trailing === OPEN) span.trailing = (span.leading + size) | 0;
  }

  /** The layout's own size. If it wraps, the children that waited for it are put in their places. */
  finish(): number {
    const { layout, axis } = this;
    if (!this.wraps) return this.room;
    let reach = 0;
    for (const [{ params }, span] of this.spans) {
      const end = this.isReversed
        ? this.room - span.leading + params.margins.left
        : span.trailing + trailing(params.margins, axis);
      reach = Math.max(reach, end | 0);
    }
    // The right padding is added in either direction.
    const content = reach + trailing(layout.padding, axis);
    const wanted = Math.max(content, layout.params.size(axis), layout.suggestedMinimum(axis));
    const size = resolveSize(wanted, layout.spec(axis));
    if (this.waitsForSize) this.placeAgainst(size);
    return size;
  }

  /** Their other rules and their margins are forgotten, and no sibling follows them. */
  private placeAgainst(layoutSize: number): void {
    for (const [child, span] of this.spans) {
      const size = child.measuredSize(this.axis);
      span.isCentered = child.params.rules[this.axis].centeredBy !== undefined;
      if (span.isCentered) span.leading = divide(layoutSize - size, 2);
      else if (this.holdsToTrailingEdge(child))
        span.leading = layoutSize - trailing(this.layout.padding, this.axis) - size;
      else continue;
      span.trailing = span.leading + size;
    }
  }

  private holdsToTrailingEdge({ params }: RelativeChild): boolean {
    return params.rules[this.axis].ties.some(
      ({ kind, edge }) => kind === 'parent' && edge === 'trailing',
    );
  }

  private edgeAtSibling(
    child: RelativeChild,
    rule: RelativeRule,
    anchor: RelativeChild,
  ): number | undefined {
    // An anchor that has no place yet closes a cycle.
    const span = this.spans.get(anchor);
    if (!span) return undefined;
    if (rule.kind === 'baseline') {
      if (anchor.baseline === -1) return undefined;
      if (anchor === child) return 0;
      return span.leading + anchor.baseline - (child.baseline === -1 ? 0 : child.baseline);
    }
    const { axis } = this;
    const [own, other] = [child.params.margins, anchor.params.margins];
    if (rule.edge === 'leading')
      return (
        leading(own, axis) +
        (rule.kind === 'beside' ? span.trailing + trailing(other, axis) : span.leading)
      );
    return (
      (rule.kind === 'beside' ? span.leading - leading(other, axis) : span.trailing) -
      trailing(own, axis)
    );
  }

  private edgeAtParent(child: RelativeChild, { kind, edge }: RelativeRule): number | undefined {
    const applies = kind === 'parent' || (kind !== 'baseline' && child.params.fallsBackToParent);
    return applies && (edge === 'leading' || this.room >= 0)
      ? this.parentEdge(child, edge)
      : undefined;
  }

  private parentEdge({ params }: RelativeChild, edge: Edge): number {
    const { axis, layout } = this;
    return edge === 'leading'
      ? leading(layout.padding, axis) + leading(params.margins, axis)
      : this.room - trailing(layout.padding, axis) - trailing(params.margins, axis);
  }
}
