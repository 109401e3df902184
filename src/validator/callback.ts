import { TypesetFault } from '../typeset/TypesetFault';
import { isError, isPromise, isStackOverflow } from '../validation/builtins';
import { isThenable } from '../validation/protocols';

/** Whether a user's function passed `value`, going by what it returned. */
export function isPass(result: unknown, value: unknown, typeset: unknown): boolean {
  if (result === true || result === undefined) return true;
  if (result !== value && isThenable(result)) {
    // The error below is the news; an unhandled rejection would end the process as well.
    if (isPromise(result)) result.catch(() => {});
    throw new TypesetFault('validators are synchronous, but this one returned a promise', typeset);
  }
  return Boolean(result);
}

/** A check that has gone only a few levels down has used no stack: the overflow is the user's. */
export function isOwnOverflow(thrown: unknown, depth: number): boolean {
  return depth > 16 && isStackOverflow(thrown);
}

/** What a user's function threw, as a `rootCause`. Throws on what is not that function's verdict. */
export function causeOf(thrown: unknown, depth: number): Error | undefined {
  if (thrown instanceof TypesetFault || isOwnOverflow(thrown, depth)) throw thrown;
  if (isError(thrown)) return thrown;
  if (thrown === undefined || thrown === null) return undefined;
  const text = typeof thrown === 'string' ? thrown : (thrown as { message?: unknown }).message;
  return new Error(typeof text === 'string' ? text : 'The custom validator threw', {
    cause: thrown,
  });
}
