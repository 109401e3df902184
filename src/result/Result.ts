import type { RtvError } from './RtvError';
import { RtvSuccess } from './RtvSuccess';

/** What `impl.check` and every `val*` module return. */
export type Result = RtvSuccess | RtvError;

/** "Passed, and the `mvv` is the value itself." One for all, so that most visits allocate no result. */
export const PASSED: RtvSuccess = /*#__PURE__*/ new RtvSuccess();

export function mvvOf(success: RtvSuccess, value: unknown): unknown {
  return success === PASSED ? value : success.mvv;
}
