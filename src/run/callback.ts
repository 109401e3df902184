import { isError, isPromise, isStackOverflow } from '../predicate/builtins';
import { isThenable } from '../predicate/protocols';
import type { Result } from '../result/Result';
import { schemaIn } from '../typeset/syntax/foreign';
import { TypesetFault } from '../typeset/syntax/TypesetFault';
import { TooManyTries } from './state/memo';
import type { Visit } from './Visit';

/** A call to a user's function, and what to make of its outcome. */
export interface Callback {
  call(): unknown;
  returned(answer: unknown): Result;
  /** Without this, what the function throws is let through. */
  threw?(cause: Error | undefined): Result;
}

/** Whether a user's function passed its value, going by what it returned. */
export function isPass(answer: unknown): boolean {
  return answer === undefined || Boolean(answer);
}

/** A function may return the value that it was given, even if that is a promise. */
export function isPromised(answer: unknown, value: unknown): answer is PromiseLike<unknown> {
  return answer !== true && answer !== value && isThenable(answer);
}

/** For a promise that nobody will wait for. Its rejection would otherwise end the process. */
export function abandon(answer: PromiseLike<unknown>): void {
  if (isPromise(answer)) answer.catch(() => {});
}

/** Calls a user's function. A promise from it is a fault. */
export function consult(visit: Visit, callback: Callback): Result {
  const { at } = visit;
  at.run.consults++;
  let answer: unknown;
  try {
    answer = callback.call();
  } catch (thrown) {
    if (!callback.threw) throw thrown;
    return callback.threw(causeOf(thrown, at.depth + at.hops));
  }
  if (!isPromised(answer, visit.value)) return callback.returned(answer);
  abandon(answer);
  throw new TypesetFault(
    'asynchronous',
    'validators are synchronous, but this one returned a promise',
    {
      culprit: visit.validator || schemaIn(visit.args) ? visit.typeset : visit.args,
    },
  );
}

/** A check that has gone only a few levels down has used no stack: the overflow is the user's. */
export function isOwnOverflow(thrown: unknown, depth: number): boolean {
  return depth > 16 && isStackOverflow(thrown);
}

/** What a user's function threw, as a `rootCause`. Throws on what is not that function's verdict. */
export function causeOf(thrown: unknown, depth: number): Error | undefined {
  if (
    thrown instanceof TypesetFault ||
    thrown instanceof TooManyTries ||
    isOwnOverflow(thrown, depth)
  )
    throw thrown;
  return asCause(thrown);
}

export function asCause(thrown: unknown): Error | undefined {
  if (isError(thrown)) return thrown;
  if (thrown === undefined || thrown === null) return undefined;
  const text = typeof thrown === 'string' ? thrown : (thrown as { message?: unknown }).message;
  return new Error(typeof text === 'string' ? text : 'The custom validator threw', {
    cause: thrown,
  });
}
