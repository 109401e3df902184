import { errorOf } from '../../impl/execute';
import { assertCodecs } from '../../read/codecRules';
import { flatFields, type Form, formKindOf, readsFields } from '../../read/input/forms';
import { RtvError, toThrow } from '../../result/RtvError';
import type { Decoded } from '../../typeset/static/Infer';
import type { Spelt } from '../../typeset/static/Spelling';
import { leavesBehind } from '../../typeset/syntax/behind';
import type { Options, TypesetLike } from '../../typeset/syntax/Typeset';
import { resolve } from '../../typeset/tree/resolve';
import { operate, programOfOperation } from '../preparing/operate';

/** Throws an `RtvError` from `action` as one whose stack starts at the caller of `entry`. */
export function thrownFrom(entry: (...args: never[]) => unknown, action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    throw error instanceof RtvError ? toThrow(error, entry) : error;
  }
}

/**
 * Verifies a value, then applies each `codec` from the inside out. Throws an `RtvError`.
 * @example decode({ id: '1' }, { id: [STRING, { codec: codecs.bigint }] }); // { id: 1n }
 */
export function decode<const T extends TypesetLike>(
  value: unknown,
  typeset: Spelt<T>,
  options?: Options,
): Decoded<T>;
export function decode(value: unknown, typeset: unknown, given?: Options): unknown {
  const options = given ?? {};
  const tree = resolve(typeset, options);
  assertCodecs(tree, options);
  return thrownFrom(decode, () => {
    const isForm = formKindOf(value) && leavesBehind(typeset, undefined).some(readsFields);
    const data = isForm ? flatFields(value as Form) : value;
    const error = errorOf(data, typeset, options);
    if (error) throw error;
    return operate('decode', programOfOperation('decode', tree, options), data, options);
  });
}
