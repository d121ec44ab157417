/** Line `to` lies at least `gap` past line `from`. One that points backwards is a maximum size. */
export interface Demand {
  readonly from: number;
  readonly to: number;
  gap: number;
  /** A maximum that contradicted the rest. As on Android, it is given up for good. */
  dropped: boolean;
}

/** Demands tried before exactness gives way to speed. */
const MAX_EFFORT = 25_000_000;

/** Past that effort, demands that have not settled in this many sweeps count as a conflict. */
const HURRIED_SWEEPS = 4;

/** Beyond this a sum may overflow, and the drift is no longer steady. */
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
  /** Which demands have pushed since this was cleared. */
  private readonly restless: Uint8Array;
  /** The lines before the latest sweep, and how far that sweep moved them. */
  private readonly earlierLines: Int32Array;
  private readonly drift: Int32Array;
  private effort = 0;

  constructor(trackCount: number, demands: readonly Demand[]) {
    this.lines = new Int32Array(trackCount + 1);
    this.earlierLines = new Int32Array(trackCount + 1);
    this.drift = new Int32Array(trackCount + 1);
    const minimums = demands.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
    const maximums = demands.filter(({ from, to }) => from > to).sort((a, b) => a.from - b.from);
    this.demands = [...minimums, ...maximums.reverse()];
    this.restless = new Uint8Array(this.demands.length);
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
    const { demands, restless } = this;
    const isToBlame = ({ from, to }: Demand, index: number): boolean =>
      restless[index] === 1 && from > to;
    while (!this.attempt()) {
      restless.fill(0);
      this.sweepUntilStill();
      const first = demands.find(isToBlame);
      if (!first) return;
      for (const demand of this.isApproximate ? demands.filter(isToBlame) : [first])
        demand.dropped = true;
    }
  }

  /** Demands that can be met settle within one sweep per line. */
  private sweepUntilStill(): boolean {
    const sweeps = this.lines.length;
    let sinceSkip = 0;
    for (let done = 1; done <= sweeps; done++) {
      if (!this.sweep()) return true;
      if (this.isApproximate && done >= HURRIED_SWEEPS) break;
      const isSteady = this.measureDrift();
      if (++sinceSkip < 2 || !isSteady) continue;
      done += this.skipRepeats(sweeps - done);
      sinceSkip = 0;
    }
    return false;
  }

  private sweep(): boolean {
    [this.pushes, this.earlierPushes] = [this.earlierPushes, this.pushes];
    const { lines, demands, pushes, restless } = this;
    this.earlierLines.set(lines);
    this.effort += demands.length;
    let moved = false;
    for (let index = 0; index < demands.length; index++) {
      const demand = demands[index];
      const least = (lines[demand.from] + demand.gap) | 0;
      const push = demand.dropped ? 0 : least - lines[demand.to];
      pushes[index] = push;
      if (push <= 0) continue;
      lines[demand.to] = least;
      restless[index] = 1;
      moved = true;
    }
    return moved;
  }

  /** Whether the latest sweep moved each line as far as the one before did. */
  private measureDrift(): boolean {
    const { lines, earlierLines, drift } = this;
    let isSteady = true;
    for (let line = 0; line < lines.length; line++) {
      const step = lines[line] - earlierLines[line];
      if (step !== drift[line]) isSteady = false;
      drift[line] = step;
    }
    return isSteady;
  }

  /**
   * In a conflict the lines drift at a steady rate until some demand starts or stops pushing.
   * Jumps over those sweeps, which keeps a long grid from costing the square of its length.
   */
  private skipRepeats(sweepsLeft: number): number {
    const { lines, drift, pushes, earlierPushes } = this;
    let repeats = sweepsLeft;
    for (let index = 0; index < pushes.length; index++) {
      const push = pushes[index];
      const trend = push - earlierPushes[index];
      if (trend === 0) continue;
      const isPushing = push > 0;
      if (isPushing ? earlierPushes[index] <= 0 : earlierPushes[index] > 0) return 0;
      if (isPushing && trend < 0) repeats = Math.min(repeats, (push - 1) / -trend);
      if (!isPushing && trend > 0) repeats = Math.min(repeats, -push / trend);
    }
    for (let line = 0; line < lines.length; line++)
      if (drift[line] > 0) repeats = Math.min(repeats, (MAX_POSITION - lines[line]) / drift[line]);
    const skipped = Math.max(0, Math.floor(repeats));
    for (let line = 0; line < lines.length; line++) lines[line] += drift[line] * skipped;
    return skipped;
  }
}
