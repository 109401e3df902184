import { CHEAP } from './memo';
import type { Seen, State } from './State';

/** Tries several typesets on one value, and takes back what a failed one did. */
export class Fork {
  declare readonly state: State;
  declare readonly count: number;
  declare readonly limit: number;
  declare readonly steps: number;
  declare readonly seen: Seen | undefined;

  constructor(state: State) {
    this.state = state;
    this.count = state.count;
    this.limit = state.limit;
    this.steps = state.steps;
    this.seen = state.seen;
    state.forks++;
  }

  /** Call before each branch. Unless it `collects`, the branch stops at its first issue. */
  begin(collects: boolean): void {
    const { state } = this;
    if (state.steps - this.steps > CHEAP) state.memo ??= new Map();
    state.limit = collects ? this.limit : this.count + 1;
  }

  /**
   * Call after a branch fails. False if it failed for being too deep, which ends the check. Depth
   * met after another issue does not count: a check that stops at once would never have met it.
   */
  undo(): boolean {
    const { state } = this;
    if (state.deepAt === this.count) return false;
    state.count = this.count;
    state.deepAt = -1;
    state.seen = this.seen;
    return true;
  }

  /** Call on every way out. Returns `result`. */
  close<T>(result: T): T {
    const { state } = this;
    state.limit = this.limit;
    if (--state.forks === 0) state.memo = undefined;
    return result;
  }
}
