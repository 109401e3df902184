import type { Identities } from '../../predicate/fingerprint';
import type { Dictionary } from '../../predicate/objects';
import type { Seen } from '../../run/state/RunState';
import type { Path } from '../../typeset/syntax/print';
import type { Options } from '../../typeset/syntax/Typeset';
import type { Zone } from '../input/dates';
import type { Reshapings } from '../input/lists';
import type { Gate } from './Gate';

/** What the options of a read come to. */
export interface Setup {
  readonly options: Options;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly concurrency: number;
  readonly zone: Zone | undefined;
  readonly onError?: ((error: unknown, context: { path: Path }) => unknown) | undefined;
}

/** One read of one input. */
export class ReadRun {
  declare readonly input: unknown;
  declare readonly setup: Setup;
  /** Whether a user's function may return a promise. */
  declare mayWait: boolean;
  /** Whether a function may see a value after a wait, and so needs a copy of what was checked. */
  declare readonly keepsCopies: boolean;
  /** Whether the caller has had a turn since the read began, and so may have changed the input. */
  declare hasWaited: boolean;
  declare gate: Gate | undefined;
  /** What `SAME_AS` has seen, and the table that its prints compare under. */
  declare seen: Seen | undefined;
  declare identities: Identities | undefined;
  /** The drafts of maps whose keys would have become equal, and so were left as they came. */
  declare clashed: WeakSet<object> | undefined;
  /** The data that the input stands for, if that is a form. */
  declare data: unknown;
  declare reshapings: Reshapings | undefined;
  /** What `CUSTOM` types share. */
  declare customState: Dictionary | undefined;
  /** While a `CUSTOM` type checks a child: how many in a row have handed on their own value. */
  declare customHops: number | undefined;

  /** `waiting` is the plan, if the read may wait. */
  constructor(input: unknown, setup: Setup, waiting?: { readonly callsWithin: boolean }) {
    this.input = input;
    this.setup = setup;
    this.mayWait = waiting !== undefined;
    this.keepsCopies = waiting?.callsWithin === true;
    this.hasWaited = false;
    this.data = input;
    this.gate = undefined;
    this.seen = undefined;
  }
}
