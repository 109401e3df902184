import { isPlainObject } from '../predicate/objects';
import type { AllKeys, Unvalidated } from '../typeset/static/Behind';
import type { Shaped } from '../typeset/static/Helpers';
import type { Change, Reshaped, ValidatorChoice } from '../typeset/static/Reshaped';
import type { Spelt } from '../typeset/static/Spelling';
import { glimpse } from '../typeset/syntax/print';
import { type Entries, reshape } from './Reshaper';

function select(
  typeset: unknown,
  helper: 'pick' | 'omit',
  keys: unknown,
  options: unknown,
): unknown {
  if (!Array.isArray(keys)) throw new Error(`Invalid keys for ${helper}: expected a list`);
  const names = new Set(keys.map(String));
  const unmet = new Set(names);
  const dropped = new Set<string>();
  const change = (entries: Entries): Entries => {
    for (const [key] of entries) {
      unmet.delete(key);
      if (names.has(key) !== (helper === 'pick')) dropped.add(key);
    }
    return entries.filter(([key]) => !dropped.has(key));
  };
  const changeDefault = (value: unknown): unknown =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).filter(([key]) => !dropped.has(key)))
      : value;
  const result = reshape(typeset, { helper, options, change, changeDefault });
  if (unmet.size === 0) return result;
  throw new Error(`Invalid keys for ${helper}: the shape has no key ${glimpse([...unmet][0])}`);
}

/**
 * Keeps only these keys of a shape, given a choice for the validators on shapes.
 * @example const summary = pick(user, ['id', 'name'], { validator: 'drop' });
 */
export function pick<
  const T extends Shaped,
  const Key extends keyof AllKeys<T>,
  Choice extends ValidatorChoice,
>(
  typeset: Spelt<T>,
  keys: readonly Key[],
  options: { readonly validator: Choice },
): Reshaped<T, Change<'pick', Key, Choice>>;
/**
 * Keeps only these keys of a shape.
 * @example const summary = pick(user, ['id', 'name']);
 */
export function pick<const T extends Shaped, const Key extends keyof AllKeys<T>>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
  keys: readonly Key[],
): Reshaped<T, Change<'pick', Key, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function pick(typeset: unknown, keys: unknown, options?: unknown): unknown {
  return select(typeset, 'pick', keys, options);
}

/**
 * Drops these keys from a shape, given a choice for the validators on shapes.
 * @example const newUser = omit(user, ['id'], { validator: 'drop' });
 */
export function omit<
  const T extends Shaped,
  const Key extends keyof AllKeys<T>,
  Choice extends ValidatorChoice,
>(
  typeset: Spelt<T>,
  keys: readonly Key[],
  options: { readonly validator: Choice },
): Reshaped<T, Change<'omit', Key, Choice>>;
/**
 * Drops these keys from a shape.
 * @example const newUser = omit(user, ['id']);
 */
export function omit<const T extends Shaped, const Key extends keyof AllKeys<T>>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
  keys: readonly Key[],
): Reshaped<T, Change<'omit', Key, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function omit(typeset: unknown, keys: unknown, options?: unknown): unknown {
  return select(typeset, 'omit', keys, options);
}
