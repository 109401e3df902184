import type { Failure } from '../result/Failure';
import type { Identities } from '../validation/fingerprint';

/** What `SAME_AS` has seen. A failed branch forgets by going back to an older head. */
export interface Seen {
  readonly name: string;
  readonly print: string;
  readonly earlier: Seen | undefined;
}

/** The result of one typeset on one value, and all that it could depend on. */
export interface Outcome {
  readonly place: readonly unknown[];
  readonly seenBefore: Seen | undefined;
  readonly seenAfter: Seen | undefined;
  readonly result: unknown;
  readonly failed: boolean;
  readonly failure: Failure | undefined;
}

/** What one check changes as it goes. The interpreter and generated code share it. */
export class State {
  /** Issues so far, and the count at which the check stops. */
  count = 0;
  limit = 1;
  /** The count when a value proved too deep; -1 until then. */
  deepAt = -1;
  /** Why the last typeset to fail did so. */
  failure: Failure | undefined = undefined;
  seen: Seen | undefined = undefined;
  identities: Identities | undefined = undefined;
  /** A measure of the work done, and how many forks are open. */
  steps = 0;
  forks = 0;
  memo: Map<unknown, Map<unknown, Outcome>> | undefined = undefined;
}
