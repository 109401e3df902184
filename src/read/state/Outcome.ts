import type { Failure } from '../../result/Failure';

// A value that is read has two forms. Its *draft* is converted, tidied and filled, and is what rules
// and validators see. Its *output* is then stripped, decoded and transformed.

/**
 * What a step returns: an `Outcome`, or else the plain output of a value that passed. Under
 * `KEEP_DRAFT`, a plain output is the draft too.
 */
export type Reading = unknown;

/** An output that is made only once it is sure to be wanted, and then only once. */
export abstract class Held {
  private made: [Reading] | undefined;

  /** The output or a failure, with no draft. */
  protected abstract make(): Reading;

  release(): Reading {
    return (this.made ??= [this.make()])[0];
  }
}

/** The result of a step that has more to say than its output. */
export class Outcome {
  /** As far as it got. Unless it `isChanged`, this is the value or a copy of it. */
  declare draft: unknown;
  declare isChanged: boolean;
  declare output: unknown;
  declare failure: Failure | undefined;
  declare held: Held | undefined;
  /** What it waits for. The reading is in a list, as a promise would look for a `then` on an output. */
  declare promise: Promise<[Reading]> | undefined;
  /** Whether its draft is final. Only one that waits may have none yet. */
  declare isDrafted: boolean;
  /** For the validator of a list of types, the index of the one that matched. */
  declare branch: number;

  constructor(
    draft: unknown,
    isChanged: boolean,
    output?: unknown,
    failure?: Failure,
    held?: Held,
  ) {
    this.draft = draft;
    this.isChanged = isChanged;
    this.output = output;
    this.failure = failure;
    this.held = held;
    this.promise = undefined;
    this.isDrafted = true;
    this.branch = 0;
  }
}

export function failed(
  failure: Failure,
  draft = failure.subject.value,
  isChanged = false,
): Outcome {
  return new Outcome(draft, isChanged, undefined, failure);
}

export function holding(held: Held): Outcome {
  return new Outcome(undefined, false, undefined, undefined, held);
}

export function failureOf(reading: Reading): Failure | undefined {
  return reading instanceof Outcome ? reading.failure : undefined;
}

export function heldIn(reading: Reading): Held | undefined {
  return reading instanceof Outcome ? reading.held : undefined;
}

/** For a reading that has passed, and is not held. */
export function outputOf(reading: Reading): unknown {
  return reading instanceof Outcome ? reading.output : reading;
}

/** `given` is the value that was read. */
export function draftOf(reading: Reading, given: unknown): unknown {
  if (!(reading instanceof Outcome)) return reading;
  return reading.isChanged ? reading.draft : given;
}

export function isChanged(reading: Reading, given: unknown): boolean {
  return reading instanceof Outcome ? reading.isChanged : !Object.is(reading, given);
}
