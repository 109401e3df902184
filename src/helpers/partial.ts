import type { Unvalidated } from '../typeset/static/Behind';
import type { Shaped } from '../typeset/static/Helpers';
import type { Change, Reshaped, ValidatorChoice } from '../typeset/static/Reshaped';
import type { Spelt } from '../typeset/static/Spelling';
import { usesBehind } from '../typeset/syntax/behind';
import { schemaIn } from '../typeset/syntax/foreign';
import type { Scope } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { type Job, reshape } from './Reshaper';
import { withoutDefault } from './withoutDefault';

type DefaultsChoice = 'keep' | 'drop';

interface DefaultsOption<Defaults> {
  /** With `'drop'`, a key that was not sent stays absent, as a PATCH needs. Default: `'keep'`. */
  readonly defaults?: Defaults;
}

function unfilled(member: unknown, scope: Scope | undefined): unknown[] {
  const isForeign = tolerantly(() => usesBehind(member, scope).some(({ args }) => schemaIn(args)));
  const own = withoutDefault(member, scope);
  // A Standard Schema fills its default itself, so it must not be asked.
  return isForeign ? ['UNDEFINED', own] : [own, 'UNDEFINED'];
}

function jobFor(helper: string, options: unknown): Job {
  const { defaults = 'keep' } = (options ?? {}) as Args;
  if (defaults !== 'keep' && defaults !== 'drop')
    throw new Error(
      `Invalid options for ${helper}: expected { defaults: 'keep' } or { defaults: 'drop' }`,
    );
  const orAbsent = (member: unknown, scope: Scope | undefined): unknown => [
    'ANY_OF',
    { $: defaults === 'drop' ? unfilled(member, scope) : [member, 'UNDEFINED'] },
  ];
  return {
    helper,
    options,
    change: (entries, scope) =>
      entries.map(([key, member]) => [key, member && orAbsent(member, scope)]),
  };
}

/**
 * Lets every key of a shape be absent, given a choice for the validators on shapes.
 * @example const patch = partial(user, { validator: 'drop' });
 */
export function partial<
  const T extends Shaped,
  Choice extends ValidatorChoice,
  Defaults extends DefaultsChoice = never,
>(
  typeset: Spelt<T>,
  options: { readonly validator: Choice } & DefaultsOption<Defaults>,
): Reshaped<T, Change<'partial', Defaults, Choice>>;
/**
 * Lets every key of a shape be absent, given a choice for their defaults.
 * @example const patch = partial(user, { defaults: 'drop' });
 */
export function partial<const T extends Shaped, Defaults extends DefaultsChoice>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
  options: Required<DefaultsOption<Defaults>>,
): Reshaped<T, Change<'partial', Defaults, 'keep'>>;
/**
 * Lets every key of a shape be absent. Unlike `OPTIONAL`, it lets in no `null` or empty string.
 * @example const patch = partial(user);
 */
export function partial<const T extends Shaped>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
): Reshaped<T, Change<'partial', never, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function partial(typeset: unknown, options?: unknown): unknown {
  return reshape(typeset, jobFor('partial', options));
}

/**
 * Lets every key be absent at any depth, given a choice for the validators on shapes.
 * @example const patch = deepPartial(settings, { validator: 'drop' });
 */
export function deepPartial<
  const T extends Shaped,
  Choice extends ValidatorChoice,
  Defaults extends DefaultsChoice = never,
>(
  typeset: Spelt<T>,
  options: { readonly validator: Choice } & DefaultsOption<Defaults>,
): Reshaped<T, Change<'deepPartial', Defaults, Choice>>;
/**
 * Lets every key be absent at any depth, given a choice for their defaults.
 * @example const patch = deepPartial(settings, { defaults: 'drop' });
 */
export function deepPartial<const T extends Shaped, Defaults extends DefaultsChoice>(
  this: Unvalidated<T, 'deep'>,
  typeset: Spelt<T>,
  options: Required<DefaultsOption<Defaults>>,
): Reshaped<T, Change<'deepPartial', Defaults, 'keep'>>;
/**
 * Lets every key be absent at any depth. A tuple's positions are still needed.
 * @example const patch = deepPartial(settings);
 */
export function deepPartial<const T extends Shaped>(
  this: Unvalidated<T, 'deep'>,
  typeset: Spelt<T>,
): Reshaped<T, Change<'deepPartial', never, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function deepPartial(typeset: unknown, options?: unknown): unknown {
  return reshape(typeset, { ...jobFor('deepPartial', options), isDeep: true });
}
