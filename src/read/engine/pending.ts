import { Failure } from '../../result/Failure';
import { failureIn } from '../../result/Result';
import { RtvError } from '../../result/RtvError';
import type { Visit } from '../../run/Visit';

// A user's function that has returned a promise counts, for now, as a failure with no issue. It is
// undecided, so no union passes over it, and no validator runs around it. Its siblings go on.

const tainted = /*#__PURE__*/ new WeakSet<Failure>();

export function pendingError(visit: Visit): RtvError {
  const failure = Object.assign(new Failure(visit, { rule: 'custom' }), {
    issueCount: 0,
    isUndecided: true,
  });
  tainted.add(failure);
  return new RtvError(failure);
}

/** Whether an error waits for a promise anywhere within it, and so is not yet final. */
export function hasPending(error: RtvError): boolean {
  return tainted.has(failureIn(error));
}

export function markPending(error: RtvError): RtvError {
  tainted.add(failureIn(error));
  return error;
}
