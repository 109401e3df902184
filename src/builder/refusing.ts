import { isAsyncFunction, isStackOverflow } from '../predicate/builtins';
import { isThenable } from '../predicate/protocols';
import type { CustomReport } from '../result/Failure';
import { REPORTS, type ThrownRefusal } from '../result/refusals';
import { asCause } from '../run/callback';
import type { CustomValidator } from '../typeset/syntax/Typeset';
import type { RefineOptions } from './Arguments';

// A validator can only return a verdict or throw, so it throws what it has to say.

export function refusal(reports: readonly CustomReport[], options?: ErrorOptions): ThrownRefusal {
  return Object.assign(new Error(reports[0].message, options), { [REPORTS]: reports });
}

/** What a user's function threw, as a refusal. A `message` wins over its text, which may not be fit to show. */
export function asRefusal(
  thrown: unknown,
  { message, path }: RefineOptions,
  earlier: readonly CustomReport[] = [],
): unknown {
  if (isStackOverflow(thrown)) return thrown;
  const text = asCause(thrown)?.message;
  return refusal([...earlier, { message: message ?? text ?? '', path }], { cause: thrown });
}

/**
 * Runs a user's function, which may return a promise, and throws what `restate` makes of its error. It takes
 * the function itself: webpack 5.114's minifier gives the variables of a closure here the wrong names.
 */
export function guarded(
  run: (...given: never[]) => unknown,
  given: readonly unknown[],
  judge: (answer: unknown) => unknown,
  restate: (thrown: unknown) => unknown,
): unknown {
  let answer: unknown;
  try {
    answer = run(...(given as never[]));
  } catch (thrown) {
    throw restate(thrown);
  }
  if (!isThenable(answer)) return judge(answer);
  return Promise.resolve(answer).then(judge, (thrown) => Promise.reject(restate(thrown)));
}

/** Lint tells by a function's kind that a check could not wait for it. */
export function sameKindAs(test: unknown, validator: CustomValidator): CustomValidator {
  return isAsyncFunction(test) ? async (...given) => validator(...given) : validator;
}
