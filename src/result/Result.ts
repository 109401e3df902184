import { type Failure, FAILURE, failureAbout, type Rule } from './Failure';
import type { RtvError } from './RtvError';
import { RtvSuccess } from './RtvSuccess';

/** What `impl.check` and every `val*` module return. */
export type Result = RtvSuccess | RtvError;

/** "Passed, and the `mvv` is the value itself." One for all, so that most visits allocate no result. */
export const PASSED: RtvSuccess = /*#__PURE__*/ new RtvSuccess();

export function mvvOf(success: RtvSuccess, value: unknown): unknown {
  return success === PASSED ? value : success.mvv;
}

export function failureIn(error: RtvError): Failure {
  return error[FAILURE];
}

/** As much of an error as the engine reads. Nobody else sees the errors of a run that wants no reason. */
function standIn(rule: Rule): RtvError {
  return { valid: false, [FAILURE]: failureAbout(undefined, 'ANY', { rule }) } as RtvError;
}

/** The only errors of `is`, which so builds none, and bundles nothing that prints one. */
export const UNEXPLAINED = /*#__PURE__*/ standIn('custom');
export const UNDECIDED = /*#__PURE__*/ standIn('maxDepth');
