import type { Identities } from '../../predicate/fingerprint';

/** What `SAME_AS` has seen. A failed branch forgets by going back to an older head. */
export interface Seen {
  readonly name: string;
  readonly print: string;
  readonly earlier: Seen | undefined;
  /** The same text for two chains that have seen the same. */
  readonly digest: string;
}

/** One typeset on one value, with all else that the result could depend on. */
export interface Question {
  readonly typeset: unknown;
  readonly value: unknown;
  readonly conditions: readonly unknown[];
  readonly seen: Seen | undefined;
}

export interface Memory {
  readonly question: Question;
  readonly answer: unknown;
  readonly seenAfter: Seen | undefined;
}

/** The part of a run that a standalone module needs too. */
export class RunState {
  declare seen: Seen | undefined;
  declare identities: Identities | undefined;
  /** A measure of the work done, and how many forks are open. */
  declare steps: number;
  declare forks: number;
  /** By typeset, then by value. */
  declare memo: Map<unknown, Map<unknown, Memory[]>> | undefined;
  /** Generated guards return a mere boolean, and say here that it is no verdict. */
  declare hasNoVerdict: boolean;

  constructor() {
    this.seen = undefined;
    this.identities = undefined;
    this.steps = 0;
    this.forks = 0;
    this.memo = undefined;
    this.hasNoVerdict = false;
  }
}
