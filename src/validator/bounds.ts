import type { Bounds } from '../typeset/rules/bounds';
import { assertWellFormed } from '../typeset/syntax';
import type { Run } from './Run';

/** Notes a measure that is out of bounds. True if the validator must stop. */
export function failsBounds<T extends number | bigint>(
  measure: T,
  bounds: Bounds<T>,
  run: Run,
): boolean {
  const { min, max } = bounds;
  // Negated, so that `NaN` is within no bound.
  return (
    (min !== undefined && !(measure >= min) && run.fail('min', min)) ||
    (max !== undefined && !(measure <= max) && run.fail('max', max))
  );
}

/** An empty collection has no member to show that its typeset is invalid. */
export function assertMemberTypeset(typeset: unknown, size: number): void {
  if (size === 0 && typeset !== undefined) assertWellFormed(typeset);
}
