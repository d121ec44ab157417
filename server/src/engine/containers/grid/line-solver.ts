/** Line `to` lies at least `gap` past line `from`. One that points backwards is a maximum size. */
export interface Demand {
  readonly from: number;
  readonly to: number;
  gap: number;
  /** A maximum that contradicted the rest. As on Android, it is given up for good. */
  dropped: boolean;
}

/** Real grids settle within this many sweeps; only after them is a short cut worth looking for. */
const PLAIN_SWEEPS = 4;

/** Demands tried before exactness gives way to speed: about a fifth of a second. */
const MAX_EFFORT = 40_000_000;

const MAX_POSITION = 2 ** 30;

/**
 * Finds the lowest position of each grid line by sweeping the demands until nothing moves. Which
 * maximum yields in a conflict depends on the order and number of sweeps, so both are Android's.
 */
export class LineSolver {
  readonly lines: Int32Array;
  private readonly demands: readonly Demand[];
  /** How far each demand pushed its line in the latest sweep, and in the one before. */
  private pushes: Float64Array;
  private earlierPushes: Float64Array;
  private effort = 0;

  constructor(trackCount: number, demands: readonly Demand[]) {
    this.lines = new Int32Array(trackCount + 1);
    const minimums = demands.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
    const maximums = demands.filter(({ from, to }) => from > to).sort((a, b) => a.from - b.from);
    this.demands = [...minimums, ...maximums.reverse()];
    this.pushes = new Float64Array(this.demands.length);
    this.earlierPushes = new Float64Array(this.demands.length);
  }

  /** The conflicts were too many to resolve one by one. */
  get isApproximate(): boolean {
    return this.effort > MAX_EFFORT;
  }

  /** Whether all the demands can be met. If not, the lines stay where the last sweep left them. */
  attempt(): boolean {
    this.lines.fill(0);
    return this.sweepUntilStill();
  }

  /** Meets the demands, giving up maximums until that is possible. */
  solve(): void {
    while (!this.attempt()) {
      const restless = new Set<Demand>();
      this.sweepUntilStill(restless);
      const maximums = this.demands.filter((it) => it.from > it.to && restless.has(it));
      if (maximums.length === 0) return;
      for (const demand of this.isApproximate ? maximums : [maximums[0]]) demand.dropped = true;
    }
  }

  /** Demands that can be met settle within one sweep per line. `restless` collects those that push. */
  private sweepUntilStill(restless?: Set<Demand>): boolean {
    const { lines } = this;
    let earlierDrift: Int32Array | undefined;
    for (let done = 1; done <= lines.length; done++) {
      const before = done < PLAIN_SWEEPS ? undefined : lines.slice();
      if (!this.sweep(restless)) return true;
      if (!before) continue;
      if (this.isApproximate) break;
      const drift = before.map((position, line) => lines[line] - position);
      if (earlierDrift?.every((step, line) => step === drift[line])) {
        const skipped = this.skipRepeats(drift, lines.length - done);
        done += skipped;
        earlierDrift = skipped > 0 ? undefined : drift;
      } else earlierDrift = drift;
    }
    return false;
  }

  private sweep(restless?: Set<Demand>): boolean {
    [this.pushes, this.earlierPushes] = [this.earlierPushes, this.pushes];
    const { lines, demands, pushes } = this;
    this.effort += demands.length;
    let moved = false;
    for (let index = 0; index < demands.length; index++) {
      const demand = demands[index];
      const least = (lines[demand.from] + demand.gap) | 0;
      pushes[index] = demand.dropped ? 0 : least - lines[demand.to];
      if (pushes[index] <= 0) continue;
      lines[demand.to] = least;
      moved = true;
      if (demand.from > demand.to) restless?.add(demand);
    }
    return moved;
  }

  /**
   * In a conflict the lines drift at a steady rate until some demand starts or stops pushing.
   * Jumps over those sweeps, which keeps a long grid from costing the square of its length.
   */
  private skipRepeats(drift: Int32Array, sweepsLeft: number): number {
    const { lines, pushes, earlierPushes } = this;
    let repeats = sweepsLeft;
    pushes.forEach((push, index) => {
      const trend = push - earlierPushes[index];
      if (push > 0 !== earlierPushes[index] > 0) repeats = 0;
      else if (push > 0 && trend < 0) repeats = Math.min(repeats, (push - 1) / -trend);
      else if (push <= 0 && trend > 0) repeats = Math.min(repeats, -push / trend);
    });
    drift.forEach((step, line) => {
      if (step > 0) repeats = Math.min(repeats, (MAX_POSITION - lines[line]) / step);
    });
    const skipped = Math.max(0, Math.floor(repeats));
    drift.forEach((step, line) => (lines[line] += step * skipped));
    return skipped;
  }
}
