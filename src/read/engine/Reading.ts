import type { Failure, UnionDetail } from '../../result/Failure';
import { failureIn, mvvOf, PASSED, type Result } from '../../result/Result';
import { RtvSuccess } from '../../result/RtvSuccess';
import { Visit } from '../../run/Visit';
import { hasPending } from './pending';
import { runOf } from './ReadRun';

// A value that is read has two forms. Its *draft* is converted, tidied and filled, and is what rules
// and validators see. Its *output* is then stripped, decoded and transformed. As with a check, a
// success of `PASSED` means the value itself, and a plain one has both forms in its `mvv`.

/** A success whose two forms differ. Its output is made only once it is sure to be wanted. */
export abstract class Reading extends RtvSuccess {
  /** Whether the draft differs from the input. */
  declare isChanged: boolean;
  /** If it only stands for other readings of the same value, those. Merging goes by them. */
  declare readonly sources?: readonly RtvSuccess[];
  declare private outcome: Result | undefined;

  constructor(isChanged: boolean) {
    super();
    this.isChanged = isChanged;
    this.outcome = undefined;
  }

  abstract draft(): unknown;

  /** A success with the output as its `mvv`, or an error. It is asked again while it is pending. */
  protected abstract makeOutput(): Result;

  finish(): Result {
    if (this.outcome !== undefined) return this.outcome;
    const outcome = this.makeOutput();
    if (outcome.valid || !hasPending(outcome)) this.outcome = outcome;
    return outcome;
  }
}

export function changedTo(value: unknown): RtvSuccess {
  return new RtvSuccess({ mvv: value });
}

export function isChanged(success: RtvSuccess): boolean {
  return success instanceof Reading ? success.isChanged : success !== PASSED;
}

export function finish(success: RtvSuccess): Result {
  return success instanceof Reading ? success.finish() : success;
}

/** The draft of a value, as far as it got. */
export function draftOf(result: Result, value: unknown): unknown {
  if (result.valid) return result instanceof Reading ? result.draft() : mvvOf(result, value);
  const failure = failureBehind(failureIn(result));
  const { subject } = failure;
  const read = subject instanceof Visit ? runOf(subject.at).failed?.get(subject) : undefined;
  return read ? read.draft() : subject.value;
}

/** Goes through wrappers, and into the branch that was meant, to what looked at the value itself. */
function failureBehind(outermost: Failure): Failure {
  for (let failure = outermost; ;) {
    const reason = failure.firstReason;
    const union = reason.rule === 'union' ? (reason.detail as UnionDetail) : undefined;
    const isWrapper = reason.inner && reason.step === 'self' && failure.subject.type !== 'CUSTOM';
    const inner = isWrapper ? reason.inner : union?.failures[union.meant ?? -1];
    if (inner === undefined) return failure;
    failure = inner;
  }
}

/** A value with its output at hand, as from a Standard Schema or from generated code. */
export class Finished extends Reading {
  constructor(
    readonly draft: () => unknown,
    private readonly output: unknown,
    isChanged: boolean,
  ) {
    super(isChanged);
  }

  protected makeOutput(): Result {
    return changedTo(this.output);
  }
}

/** A reading of a value that was itself converted or filled in first. */
class AfterChange extends Reading {
  constructor(private readonly inner: Reading) {
    super(true);
  }

  draft(): unknown {
    return this.inner.draft();
  }

  protected makeOutput(): Result {
    return this.inner.finish();
  }
}

/** The result for an input, given the result for what it was changed to. */
export function afterChange(result: Result, changed: unknown): Result {
  if (result === PASSED) return changedTo(changed);
  return result instanceof Reading && !result.isChanged ? new AfterChange(result) : result;
}
