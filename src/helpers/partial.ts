import type { Unvalidated } from '../typeset/static/Behind';
import type { Shaped } from '../typeset/static/Helpers';
import type { Change, Reshaped, ValidatorChoice } from '../typeset/static/Reshaped';
import type { Spelt } from '../typeset/static/Spelling';
import { type Entries, reshape } from './Reshaper';

const orAbsent = (entries: Entries): Entries =>
  entries.map(([key, member]) => [key, member && ['ANY_OF', { $: [member, 'UNDEFINED'] }]]);

/**
 * Lets every key of a shape be absent, given a choice for the validators on shapes.
 * @example const patch = partial(user, { validator: 'drop' });
 */
export function partial<const T extends Shaped, Choice extends ValidatorChoice>(
  typeset: Spelt<T>,
  options: { readonly validator: Choice },
): Reshaped<T, Change<'partial', never, Choice>>;
/**
 * Lets every key of a shape be absent. Unlike `OPTIONAL`, it lets in no `null` or empty string.
 * @example const patch = partial(user);
 */
export function partial<const T extends Shaped>(
  typeset: Spelt<T> & Unvalidated<T>,
): Reshaped<T, Change<'partial', never, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function partial(typeset: unknown, options?: unknown): unknown {
  return reshape(typeset, { helper: 'partial', options, change: orAbsent });
}

/**
 * Lets every key be absent at any depth, given a choice for the validators on shapes.
 * @example const patch = deepPartial(settings, { validator: 'drop' });
 */
export function deepPartial<const T extends Shaped, Choice extends ValidatorChoice>(
  typeset: Spelt<T>,
  options: { readonly validator: Choice },
): Reshaped<T, Change<'deepPartial', never, Choice>>;
/**
 * Lets every key be absent at any depth. A tuple's positions are still needed.
 * @example const patch = deepPartial(settings);
 */
export function deepPartial<const T extends Shaped>(
  typeset: Spelt<T> & Unvalidated<T, 'deep'>,
): Reshaped<T, Change<'deepPartial', never, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function deepPartial(typeset: unknown, options?: unknown): unknown {
  return reshape(typeset, { helper: 'deepPartial', options, isDeep: true, change: orAbsent });
}
