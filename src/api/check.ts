import { errorOf, issuesOf, resultOf, verdictOf } from '../impl/execute';
import { type RtvError, toThrow } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import type { Infer, Mvv } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import type { Issue, Options, TypesetLike } from '../typeset/syntax/Typeset';
import { config } from './config';

/**
 * Checks a value, and returns the failure in place of throwing it.
 * @example
 * const result = check(body, { id: INT });
 * if (result.valid) use(result.mvv);
 */
export function check<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): RtvSuccess<Mvv<T>> | RtvError;
export function check(value: unknown, typeset: unknown, options?: Options): RtvSuccess | RtvError {
  return config.enabled ? resultOf(value, typeset, options ?? {}) : new RtvSuccess();
}

/**
 * Checks a value, and throws an `RtvError` if it fails.
 * @example verify(body, { id: INT });
 */
export function verify<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): RtvSuccess<Mvv<T>>;
export function verify(value: unknown, typeset: unknown, options?: Options): RtvSuccess {
  const result = config.enabled ? resultOf(value, typeset, options ?? {}) : new RtvSuccess();
  if (!result.valid) throw toThrow(result, verify);
  return result;
}

/**
 * A type guard. It builds nothing, and ignores `config.enabled`.
 * @example if (is(body, { id: INT })) use(body.id);
 */
export function is<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): value is Infer<T> {
  return verdictOf(value, typeset, options ?? {});
}

/**
 * Narrows a value's type, or throws an `RtvError`. Off while `config.enabled` is false.
 * @example assert(body, { id: INT });
 */
export function assert<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): asserts value is Infer<T> {
  const error = config.enabled && errorOf(value, typeset, options ?? {});
  if (error) throw toThrow(error, assert);
}

/**
 * Returns the same value, typed, or throws an `RtvError`. It ignores `config.enabled`.
 * @example const { id } = parse(await response.json(), { id: INT });
 */
export function parse<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Infer<T>;
export function parse(value: unknown, typeset: unknown, options?: Options): unknown {
  const error = errorOf(value, typeset, options ?? {});
  if (error) throw toThrow(error, parse);
  return value;
}

/**
 * Everything that is wrong with a value; an empty list if it is valid.
 * @example summarize(issues(form, signup));
 */
export function issues<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Issue[] {
  return issuesOf(value, typeset, options ?? {});
}
