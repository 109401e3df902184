import type { RtvError } from '../result/RtvError';
import type { Visit } from '../run/Visit';
import type { Bounds } from '../typeset/rules/bounds';
import { assertWellFormed, type List } from '../typeset/syntax/parts';

/** `earlier`, with a reason added for each bound that the measure breaks. */
export function checkBounds<T extends number | bigint>(
  measure: T,
  { min, max }: Bounds<T>,
  visit: Visit,
  earlier?: RtvError,
): RtvError | undefined {
  let error = earlier;
  // Negated, so that `NaN` is within no bound.
  if (min !== undefined && !(measure >= min)) error = visit.refuse('min', min, error);
  if (max !== undefined && !(measure <= max)) error = visit.refuse('max', max, error);
  return error;
}

/** The error for a value that is not among the listed ones, if there is a list. */
export function checkOneOf(
  value: unknown,
  oneOf: List | undefined,
  visit: Visit,
): RtvError | undefined {
  return oneOf === undefined || oneOf.includes(value) ? undefined : visit.refuse('oneOf', oneOf);
}

/** An empty collection has no member to show that its typeset is invalid. */
export function assertMemberTypeset(typeset: unknown, size: number): void {
  if (size === 0 && typeset !== undefined) assertWellFormed(typeset);
}
