import { failureOf } from '../result/Failure';
import type { Qualifier } from '../typeset/qualifiers';
import { single } from '../typeset/syntax';
import type { Args, CustomValidator, TypeName, Typeset } from '../typeset/Typeset';
import { causeOf, isPass } from '../validator/callback';
import type { Place, Run } from '../validator/Run';

/** Calls the validator, if any, of a typeset in which `type` matched. Sets `run.failure` if it refuses. */
export function passesValidator(
  value: unknown,
  typeset: unknown,
  qualifier: Qualifier,
  type: TypeName,
  args: Args | undefined,
  run: Run,
  at: Place,
): boolean {
  const last: unknown = Array.isArray(typeset) ? typeset[typeset.length - 1] : typeset;
  if (typeof last !== 'function') return true;
  const validator = last as CustomValidator;
  let cause: Error | undefined;
  try {
    const result = validator(
      value,
      single(qualifier, type, args),
      typeset as Typeset,
      run.contextAt(at),
    );
    if (isPass(result, value, typeset)) return true;
  } catch (thrown) {
    cause = causeOf(thrown, at.depth + at.hops);
  }
  run.count++;
  if (run.records) run.failure = failureOf(value, typeset, 'custom', cause, args);
  return false;
}
