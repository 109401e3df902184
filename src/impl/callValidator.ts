import { Failure, type Subject } from '../result/Failure';
import type { Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { RtvSuccess } from '../result/RtvSuccess';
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

/** Calls the custom validator, if the typeset has one and its type has passed. */
export function callValidator(visit: Visit, result: Result): Result {
  return visit.validator !== undefined && result.valid ? validate(visit, result) : result;
}

function validate(visit: Visit, success: RtvSuccess): Result {
  const { value, typeset, at } = visit;
  const validator = visit.validator as CustomValidator;
  const match = matchOf(visit);
  const refuse = (cause: Error | undefined): RtvError =>
    at.run.errorOf(new Failure(match, { rule: 'custom', detail: cause }));
  return consult(visit, {
    call: () =>
      validator(
        value,
        single(match.qualifier, match.type, match.args),
        typeset as Typeset,
        contextAt(at),
      ),
    returned: (answer) => (isPass(answer) ? success : refuse(undefined)),
    threw: refuse,
  });
}
