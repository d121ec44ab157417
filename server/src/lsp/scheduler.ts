import { setImmediate as nextTurn } from 'node:timers/promises';

/** The connection handles one queued message in a turn of the event loop, and reads in another. */
const QUIET_TURNS = 2;

/** Orders work so that the newest text comes first, with no fixed delay. */
export class Scheduler {
  private edits = 0;

  constructor(private readonly onFailure: (error: unknown) => void) {}

  noteEdit(): void {
    this.edits++;
  }

  /** Resolves once the edits that have already arrived are all applied. */
  async settled(): Promise<void> {
    for (let quiet = 0; quiet < QUIET_TURNS;) {
      const before = this.edits;
      await nextTurn();
      quiet = this.edits === before ? quiet + 1 : 0;
    }
  }

  /** Takes one step whenever no edit is waiting. */
  async inBackground(steps: Iterator<void>): Promise<void> {
    try {
      do await this.settled();
      while (!steps.next().done);
    } catch (error) {
      this.onFailure(error);
    }
  }
}
