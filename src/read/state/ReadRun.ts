import type { Identities } from '../../predicate/fingerprint';
import type { Run } from '../../run/Run';
import type { Seen } from '../../run/RunState';
import type { Options } from '../../typeset/syntax/Typeset';
import type { Zone } from '../input/dates';
import type { Gate } from './Gate';

/** What the options of a read come to. */
export interface Setup {
  readonly options: Options;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly concurrency: number;
  readonly zone: Zone | undefined;
}

/** One read of one input. */
export class ReadRun {
  declare readonly input: unknown;
  declare readonly setup: Setup;
  /** Whether a user's function may return a promise. */
  declare readonly mayWait: boolean;
  /** Whether the caller has had a turn since the read began, and so may have changed the input. */
  declare hasWaited: boolean;
  declare gate: Gate | undefined;
  /** What `SAME_AS` has seen, and the table that its prints compare under. */
  declare seen: Seen | undefined;
  declare identities: Identities | undefined;
  /** The drafts of maps whose keys would have become equal, and so were left as they came. */
  declare clashed: WeakSet<object> | undefined;
  /** The run of the checks that it has asked for. */
  declare checks: Run | undefined;

  constructor(input: unknown, setup: Setup, mayWait: boolean) {
    this.input = input;
    this.setup = setup;
    this.mayWait = mayWait;
    this.hasWaited = false;
    this.gate = undefined;
    this.seen = undefined;
    this.identities = undefined;
    this.clashed = undefined;
    this.checks = undefined;
  }
}
