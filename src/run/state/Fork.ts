import { CHEAP } from './memo';
import type { RunState, Seen } from './RunState';

/** Open while several typesets are tried on one value. It can take back what a branch has seen. */
export class Fork {
  declare private readonly state: RunState;
  declare private readonly steps: number;
  declare private readonly seen: Seen | undefined;

  constructor(state: RunState) {
    this.state = state;
    this.steps = state.steps;
    this.seen = state.seen;
    state.forks++;
  }

  /** Call before each branch. */
  begin(): void {
    if (this.state.steps - this.steps > CHEAP) this.rememberAll();
  }

  /** Has every costly result kept from now on, until the fork closes. */
  rememberAll(): void {
    this.state.memo ??= new Map();
  }

  /** Call after a branch that does not count. */
  undo(): void {
    this.state.seen = this.seen;
  }

  /** Call on every way out. Returns `result`. */
  close<T>(result: T): T {
    const { state } = this;
    if (--state.forks === 0) state.memo = undefined;
    return result;
  }
}
