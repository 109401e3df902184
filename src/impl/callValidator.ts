import { Failure, type Subject } from '../result/Failure';
import { type MarkedValidator, NEEDS } from '../result/refusals';
import { failureIn, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { consult, isPass } from '../run/callback';
import { contextAt } from '../run/Place';
import type { Visit } from '../run/Visit';
import { partsOf, single } from '../typeset/syntax/parts';
import type { CustomValidator, Typeset } from '../typeset/syntax/Typeset';

/** The type that a visit's value matched, which for a list is one of its alternatives. */
function matchOf(visit: Visit): Subject {
  if (!visit.hasAlternatives) return visit;
  const { value, typeset, qualifier } = visit;
  const { type, args } = partsOf(typeset).uses[visit.branch];
  return { value, typeset, qualifier, type, args };
}

/** Calls the custom validator, if the typeset has one, and its type or the keys that it needs have passed. */
export function callValidator(visit: Visit, result: Result): Result {
  if (visit.validator === undefined) return result;
  return result.valid || hasWhatItNeeds(visit, result) ? validate(visit, result) : result;
}

/** If the error had all the issues that are wanted, some keys may not have been looked at. */
function hasWhatItNeeds(visit: Visit, error: RtvError): boolean {
  const areMet = (visit.validator as MarkedValidator)[NEEDS];
  return areMet !== undefined && !visit.isEnough(error) && areMet(failureIn(error));
}

function validate(visit: Visit, result: Result): Result {
  const { value, typeset, at } = visit;
  const earlier = result.valid ? undefined : failureIn(result);
  const validator = visit.validator as CustomValidator;
  const match = matchOf(visit);
  const refuse = (cause: Error | undefined): RtvError =>
    at.run.errorOf(new Failure(match, { rule: 'custom', detail: cause }, earlier));
  return consult(visit, {
    call: () =>
      validator(
        value,
        single(match.qualifier, match.type, match.args),
        typeset as Typeset,
        contextAt(at),
      ),
    returned: (answer) => (isPass(answer) ? result : refuse(undefined)),
    threw: refuse,
  });
}
