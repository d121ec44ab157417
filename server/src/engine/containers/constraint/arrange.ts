import { specMode, specSize, UNSPECIFIED } from '../../core/measure-spec.js';
import { type Axis, bothSides } from '../../core/axis.js';
import type { Chain } from './chain.js';
import { solveEquations } from './equations/solve.js';
import type { Graph, Item } from './graph.js';
import { Slot } from './helpers.js';
import { Measurer, type Specs } from './measurer.js';
import { isMeasurable, propagate } from './propagation.js';
import type { Effort } from './simplex/linear-program.js';

/** Android solves this often at most for lengths that pass a limit. */
const MAX_ATTEMPTS = 9;
/** About a second's work. */
const MAX_EFFORT = 30_000_000;

/** A graph with every span in its place. */
export interface Arrangement extends Graph {
  readonly chains: readonly Chain[];
  /** The axes on which the children wanted more room than was on offer. */
  readonly cramped: ReadonlySet<Axis>;
  /** False if the equations were too large to solve to the end. */
  readonly isComplete: boolean;
}

/** Sizes and places the children of a ConstraintLayout, and sizes the parent where it wraps. */
export function arrange(graph: Graph, offered: Specs): Arrangement {
  const { items } = graph;
  const measurer = new Measurer(graph.parent, offered);
  const solver = new Solver(graph, offered);

  for (const item of items) if (isMeasuredFirst(item)) measurer.measureAlone(item);
  for (const item of items)
    if (item.view instanceof Slot) sizeSlot(item, item.view, items, measurer);
  propagate(graph, measurer);
  for (const item of items)
    if (measurer.awaitsMeasure(item) && (isMeasurable(item) || hasContentToAsk(item)))
      measurer.measureWithKnown(item);
  solver.solve();

  // A text that got less width than it asked for may now want more height, and so on.
  const flexible = items.filter(
    (item) => !item.isGone && item.spans.some((span) => span.isFlexible),
  );
  const flows = flexible.filter(({ role }) => role.kind === 'flow');
  const views = flexible.filter(({ role }) => role.kind === 'view');
  for (const flow of flows) measurer.measureAsSolved(flow, false);
  for (const final of [false, true]) {
    const changed = views.filter((item) => measurer.measureAsSolved(item, final));
    if (changed.length === 0 && (final || flows.length === 0)) break;
    solver.solve();
  }
  const { chains, cramped, effort } = solver;
  return { ...graph, chains, cramped, isComplete: effort.remaining > 0 };
}

/** A view waits if its constraints are about to give it a length. */
function isMeasuredFirst(item: Item): boolean {
  const { spans, horizontal, ratio, role } = item;
  if (item.isInFlow || item.isSizedByConstraints) return false;
  if (role.kind === 'flow') return true;
  if (ratio && spans.some(({ isFlexible }) => isFlexible)) return false;
  return (
    horizontal.isInChain ||
    !spans.some(({ sizing, across }) => sizing === 'spread' && !across.isFlexible)
  );
}

function hasContentToAsk(item: Item): boolean {
  return item.role.kind === 'view' && !item.isInFlow && !item.isSizedByConstraints;
}

/** Unless it has a size of its own, a placeholder is as large as its content. */
function sizeSlot(slot: Item, { content }: Slot, items: readonly Item[], measurer: Measurer): void {
  const moved = items.find(({ view }) => view === content);
  if (!moved) return;
  moved.view.measure(measurer.ownSpec(moved.horizontal), measurer.ownSpec(moved.vertical));
  for (const span of slot.spans)
    if (span.sizing !== 'fixed') span.length = moved.view.measuredSize(span.axis);
}

/** Solves the equations until no length passes its maximum, the parent's included. */
class Solver {
  chains: Chain[] = [];
  cramped = new Set<Axis>();
  readonly effort: Effort = { remaining: MAX_EFFORT };
  private readonly room: Readonly<Record<Axis, number>>;

  constructor(
    private readonly graph: Graph,
    offered: Specs,
  ) {
    const { parent } = graph;
    for (const span of parent.spans) {
      const spec = offered[span.axis];
      const inside = specSize(spec) - bothSides(parent.view.padding, span.axis);
      const room = specMode(spec) === UNSPECIFIED ? 0 : Math.max(0, inside);
      span.length =
        span.sizing === 'fixed' && span.wish.max > 0 ? Math.min(room, span.wish.max) : room;
    }
    this.room = { horizontal: parent.horizontal.length, vertical: parent.vertical.length };
  }

  solve(): void {
    const { graph, room, effort } = this;
    const { spans } = graph.parent;
    if (effort.remaining <= 0) return;
    this.cramped = new Set();
    for (const span of spans) span.length = room[span.axis];
    for (let attempt = 0; attempt < MAX_ATTEMPTS && effort.remaining > 0; attempt++) {
      this.chains = solveEquations(graph, effort);
      const isCapped = graph.items.some((item) =>
        item.spans.some((span) => span.cappedLength !== undefined),
      );
      const overflowing = spans.filter(
        ({ axis, sizing, length }) =>
          this.cramped.size === 0 && sizing === 'content' && room[axis] > 0 && length > room[axis],
      );
      for (const span of overflowing) {
        this.cramped.add(span.axis);
        span.sizing = 'fixed';
        span.length = Math.max(room[span.axis], span.wish.min);
      }
      if (!isCapped && overflowing.length === 0) break;
    }
    for (const span of spans) span.sizing = span.wish.sizing;
  }
}
