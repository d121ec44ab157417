import type { Axis } from '../../core/axis.js';
import {
  EXACTLY,
  type MeasureSpec,
  specMode,
  specSize,
  UNSPECIFIED,
} from '../../core/measure-spec.js';
import { type Demand, LineSolver } from './line-solver.js';
import type { Cell, Span } from './placement.js';
import { arrangeSlots, type Band, equaliseMargins, marginsOf, type Slot } from './slots.js';
import { largestExcess, shareOut } from './weights.js';

/** The size that Android's grid treats as no limit. */
const UNLIMITED = 100_000;
const OVERFLOWED = 2 ** 30;

interface TrackOptions {
  readonly declaredCount: number;
  readonly preservesOrder: boolean;
  readonly alignsBounds: boolean;
}

/** The least and the greatest size of a span. */
interface Bounds {
  readonly minimum: Demand;
  readonly maximum: Demand;
}

function boundsOf({ start, end }: Span): Bounds {
  return {
    minimum: { from: start, to: end, gap: 0, dropped: false },
    maximum: { from: end, to: start, gap: 0, dropped: false },
  };
}

function setBounds({ minimum, maximum }: Bounds, least: number, greatest: number): void {
  minimum.gap = least;
  maximum.gap = -greatest;
}

/** Keeps the lines of a track in order where no child does. */
function orderDemands(bands: readonly Band[], count: number): Demand[] {
  const held = new Set(bands.filter((it) => it.end === it.start + 1).map((it) => it.start));
  const tracks = Array.from({ length: count }, (_, track) => track);
  return tracks
    .filter((track) => !held.has(track))
    .map((start) => boundsOf({ start, end: start + 1 }).minimum);
}

/** The rows or the columns of a grid: who is in them, and where their lines fall. */
export class Tracks {
  readonly count: number;
  /** One for each child, in order. */
  readonly slots: readonly Slot[];
  /** The visible children that have a weight. */
  readonly weighted: readonly Slot[];
  private readonly bands: readonly (Band & Bounds)[];
  private readonly room: Bounds;
  private readonly solver: LineSolver;

  constructor(
    cells: readonly Cell[],
    readonly axis: Axis,
    private readonly options: TrackOptions,
  ) {
    const { slots, bands } = arrangeSlots(cells, axis);
    this.slots = slots;
    this.count = bands.reduce((count, { end }) => Math.max(count, end), options.declaredCount);
    if (options.alignsBounds) equaliseMargins(slots, this.count);
    this.weighted = slots.filter(({ view, weight }) => weight !== 0 && !view.isGone);
    this.bands = bands.map((band) => ({ ...band, ...boundsOf(band) }));
    this.room = boundsOf({ start: 0, end: this.count });
    this.solver = new LineSolver(this.count, [
      ...(options.preservesOrder ? orderDemands(bands, this.count) : []),
      ...[...this.bands, this.room].flatMap(({ minimum, maximum }) => [minimum, maximum]),
    ]);
  }

  /** From the padding, and before mirroring. */
  get lines(): ArrayLike<number> {
    return this.solver.lines;
  }

  get isApproximate(): boolean {
    return this.solver.isApproximate;
  }

  /** The tracks that have children of their own, all of which let them grow. */
  get flexibleTracks(): number[] {
    return this.bands
      .filter(({ start, end }) => end === start + 1)
      .filter(({ groups }) => [...groups.values()].every((group) => group.stretches))
      .map(({ start }) => start);
  }

  sizeOf({ start, end }: Span): number {
    return (this.lines[end] - this.lines[start]) | 0;
  }

  /** Sizes the tracks for the children as they are now measured, and gives their total. */
  measure(spec: MeasureSpec): number {
    for (const slot of this.slots) slot.wanted = this.outerSize(slot);
    this.collectDemands(0);
    const mode = specMode(spec);
    const offered = mode === UNSPECIFIED ? UNLIMITED : specSize(spec);
    this.locateLines(mode === EXACTLY ? offered : 0, offered);
    return this.lines[this.count];
  }

  /** Fits the measured tracks to the size that the grid was given in the end. */
  fit(size: number): void {
    this.locateLines(size, size);
  }

  /** Where a child's margin box starts, and the child's own size. */
  placeInCell(slot: Slot): { offset: number; size: number } {
    const { view, group, alignment } = slot;
    const cellSize = this.sizeOf(slot);
    return {
      offset:
        this.lines[slot.start] + group.offsetOf(view, alignment, this.outerSize(slot), cellSize),
      size: alignment === 'fill' ? cellSize - marginsOf(slot) : view.measuredSize(this.axis),
    };
  }

  /** Whether a child's place has overflowed, as it can where filling and plain children line up. */
  loses(slot: Slot): boolean {
    return Math.abs(this.placeInCell(slot).offset) > OVERFLOWED;
  }

  private outerSize(slot: Slot): number {
    return slot.view.isGone ? 0 : slot.view.measuredSize(this.axis) + marginsOf(slot);
  }

  /** Turns the children's sizes, with `excess` shared among the weights, into each band's bounds. */
  private collectDemands(excess: number): void {
    shareOut(this.weighted, excess);
    for (const { group } of this.slots) group.empty();
    for (const slot of this.slots)
      slot.group.add(slot.view, slot.alignment, (this.outerSize(slot) + slot.share) | 0);
    for (const band of this.bands) {
      let [least, greatest] = [-Infinity, Infinity];
      for (const { size, stretches } of band.groups.values()) {
        least = Math.max(least, size);
        greatest = Math.min(greatest, stretches ? UNLIMITED : size);
      }
      setBounds(band, least, greatest);
    }
  }

  private locateLines(least: number, greatest: number): void {
    const { solver } = this;
    setBounds(this.room, least, greatest);
    solver.solve();
    if (this.weighted.length > 0) this.growWeighted((Math.imul(least, this.slots.length) + 1) | 0);
    if (this.options.preservesOrder) return;
    const [first] = solver.lines;
    solver.lines.forEach((position, line, lines) => (lines[line] = position - first));
  }

  /** Children side by side each take a share, so the excess to give out may be many times the room. */
  private growWeighted(bound: number): void {
    if (bound < 2) return;
    const { excess, isLastTried } = largestExcess(bound, (tried) => {
      this.collectDemands(tried);
      return this.solver.attempt();
    });
    if (isLastTried) return;
    this.collectDemands(excess);
    this.solver.solve();
  }
}
