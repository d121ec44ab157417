import { float, toInt } from '../../core/arithmetic.js';
import { type Axis, bothSides } from '../../core/axis.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  specMode,
  WRAP_CONTENT,
} from '../../core/measure-spec.js';
import { Flow } from './flow/flow.js';
import { planFlow } from './flow/plan.js';
import type { Item, Span } from './graph.js';
import { Slot } from './helpers.js';

export type Specs = Readonly<Record<Axis, MeasureSpec>>;

/** What a view was last asked, and what it answered. */
interface Answer extends Readonly<Record<Axis, number>> {
  readonly specs: Specs;
  readonly baseline: number;
}

/** Flows inside flows are measured through one another, and may even contain each other. */
const MAX_FLOW_DEPTH = 8;

/** `0dp` with nothing to stretch between, which makes it as large as its content. */
export function isLoose(span: Span): boolean {
  return span.sizing === 'spread' && !span.item.ratio && !span.isTiedOnBothSides;
}

/** Measures children, and keeps their items' lengths and baselines up to date. */
export class Measurer {
  private readonly answers = new Map<Item, Answer>();
  private readonly openFlows = new Set<Item>();

  constructor(
    private readonly parent: Item,
    private readonly offered: Specs,
  ) {}

  awaitsMeasure(item: Item): boolean {
    return !item.isGone && !item.isLine && !this.answers.has(item);
  }

  /** The spec for what a span says of itself. A flexible one is asked for the size of its content. */
  ownSpec({ sizing, axis, length, low, high }: Span): MeasureSpec {
    if (sizing === 'fixed') return exactly(length);
    const padding = bothSides(this.parent.view.padding, axis);
    return sizing === 'parent'
      ? childSpec(
          this.offered[axis],
          padding + low.writtenMargin + high.writtenMargin,
          MATCH_PARENT,
        )
      : childSpec(this.offered[axis], padding, WRAP_CONTENT);
  }

  /** Without regard to its constraints. */
  measureAlone(item: Item): void {
    this.measure(item, this.ownSpec(item.horizontal), this.ownSpec(item.vertical));
  }

  /** Exactly on one axis, and by its own wish on the other. */
  measureAt(span: Span, length: number): void {
    const other = this.ownSpec(span.across);
    if (span.axis === 'horizontal') this.measure(span.item, exactly(length), other);
    else this.measure(span.item, other, exactly(length));
  }

  /** With the lengths that propagation has found, and those that a ratio gives. */
  measureWithKnown(item: Item): void {
    const { horizontal, vertical, ratio } = item;
    const isCollapsed = (span: Span): boolean =>
      isLoose(span) &&
      span.across.sizing === 'spread' &&
      (span === horizontal || !isLoose(horizontal));
    const isExact = (span: Span): boolean =>
      span.sizing === 'fixed' || span.isKnown || isCollapsed(span);
    const specFor = (span: Span): MeasureSpec =>
      isExact(span) ? exactly(span.length) : this.ownSpec(span);
    const specs = { horizontal: specFor(horizontal), vertical: specFor(vertical) };

    const follower = item.spans.find(
      ({ isFlexible, across }) => isFlexible && (!across.isFlexible || across.isKnown),
    );
    if (ratio && follower) {
      const leader = follower.across;
      if (!isExact(leader)) this.measure(item, specs.horizontal, specs.vertical);
      const divides = follower === vertical && !ratio.follower;
      const length = divides ? leader.length / ratio.value : leader.length * ratio.value;
      specs[follower.axis] = exactly(toInt(float(length)));
    }
    this.measure(item, specs.horizontal, specs.vertical);
  }

  /**
   * At the lengths that the equations gave. Unless this is `final`, constrained content may ask
   * again when its other axis has changed. Returns whether the equations are now out of date.
   */
  measureAsSolved(item: Item, final: boolean): boolean {
    const answer = this.answers.get(item);
    const specFor = (span: Span): MeasureSpec => {
      const asksAgain =
        span.sizing === 'constrained' &&
        !final &&
        !span.isKnown &&
        !(item.view instanceof Slot) &&
        (answer?.[span.across.axis] ?? 0) !== span.across.length;
      return span.isFlexible && !asksAgain ? exactly(span.length) : this.ownSpec(span);
    };
    const { horizontal, vertical, baselineOffset } = item;
    const [width, height] = [horizontal.length, vertical.length];
    this.measure(item, specFor(horizontal), specFor(vertical));
    const baselineMoved = item.baselineOffset !== -1 && item.baselineOffset !== baselineOffset;
    return horizontal.length !== width || vertical.length !== height || baselineMoved;
  }

  private measure(item: Item, widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const specs = { horizontal: widthSpec, vertical: heightSpec };
    if (item.isGone || item.isLine || this.stillHolds(item, specs)) return;
    let answer = this.ask(item, specs);
    const limited = { ...specs };
    for (const span of item.spans) {
      const length = span.limit(answer[span.axis]);
      if (length !== answer[span.axis]) limited[span.axis] = exactly(length);
    }
    if (limited.horizontal !== widthSpec || limited.vertical !== heightSpec)
      answer = this.ask(item, limited);
    this.answers.set(item, answer);
    item.horizontal.length = answer.horizontal;
    item.vertical.length = answer.vertical;
    item.baselineOffset = answer.baseline;
  }

  /** Android does not measure a view again at just the size that it asked for, so its inside stays as it is. */
  private stillHolds(item: Item, specs: Specs): boolean {
    const answer = this.answers.get(item);
    if (!answer) return false;
    return item.spans.every(({ axis, length }) => {
      const [before, now] = [answer.specs[axis], specs[axis]];
      const isAlike = now === before || (specMode(before) !== EXACTLY && now === exactly(length));
      return isAlike && answer[axis] === length && length < this.parent[axis].length;
    });
  }

  private ask(item: Item, specs: Specs): Answer {
    const { view, role } = item;
    view.measure(specs.horizontal, specs.vertical);
    const isEnterable = !this.openFlows.has(item) && this.openFlows.size < MAX_FLOW_DEPTH;
    if (role.kind === 'flow' && view instanceof Flow && isEnterable) {
      this.openFlows.add(item);
      role.plan = planFlow(item, role.members, view.options, specs, this);
      this.openFlows.delete(item);
      return { specs, ...role.plan.size, baseline: -1 };
    }
    const { measuredWidth, measuredHeight, baseline } = view;
    return { specs, horizontal: measuredWidth, vertical: measuredHeight, baseline };
  }
}
