import type { RtvError } from '../result/RtvError';

/**
 * What a generated builder returns in place of an `mvv`. It cannot return the error itself, since
 * under `ANY` an `RtvError` is a valid value.
 */
export class Refusal {
  constructor(readonly error?: RtvError) {}
}

/** The refusal of pure code, which leaves it to the interpreter to find out why. */
export const UNEXPLAINED_REFUSAL = /*#__PURE__*/ new Refusal();
