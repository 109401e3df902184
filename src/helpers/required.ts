import type { Unvalidated } from '../typeset/static/Behind';
import type { Shaped } from '../typeset/static/Helpers';
import type { Change, Reshaped, ValidatorChoice } from '../typeset/static/Reshaped';
import type { Spelt } from '../typeset/static/Spelling';
import { GRAMMAR } from '../typeset/syntax/grammar';
import type { List } from '../typeset/syntax/parts';
import { EXPECTED, OPTIONAL, REQUIRED, TRUTHY } from '../typeset/syntax/qualifiers';
import { partsOrThrow } from '../typeset/tree/inspect';
import { reshape } from './Reshaper';

function present(member: unknown): unknown {
  const { qualifier, uses, validator } = partsOrThrow(member);
  const [{ type, args = {} }] = uses;
  const isPlain = qualifier === REQUIRED && uses.length === 1 && !validator;
  if (isPlain && type === 'ANY_OF' && Object.keys(args).length === 1) {
    const branches = args.$ as List;
    if (branches.length === 2 && branches[1] === 'UNDEFINED') return present(branches[0]);
  }
  const isDefined = uses.every((use) => (GRAMMAR[use.type].kind ?? 'undefined') !== 'undefined');
  if (!isDefined || qualifier === TRUTHY)
    return ['ALL_OF', { $: [['NOT', { $: 'UNDEFINED' }], member] }];
  return qualifier === OPTIONAL ? [EXPECTED, ...(member as List).slice(1)] : member;
}

/**
 * Makes every key of a shape refuse `undefined`, given a choice for the validators on shapes.
 * @example const complete = required(draft, { validator: 'drop' });
 */
export function required<const T extends Shaped, Choice extends ValidatorChoice>(
  typeset: Spelt<T>,
  options: { readonly validator: Choice },
): Reshaped<T, Change<'required', never, Choice>>;
/**
 * Makes every key of a shape refuse `undefined`. A key that took `null` still does.
 * @example const complete = required(draft);
 */
export function required<const T extends Shaped>(
  this: Unvalidated<T>,
  typeset: Spelt<T>,
): Reshaped<T, Change<'required', never, 'keep'>>;
/*#__NO_SIDE_EFFECTS__*/
export function required(typeset: unknown, options?: unknown): unknown {
  return reshape(typeset, {
    helper: 'required',
    options,
    change: (entries) => entries.map(([key, member]) => [key, member && present(member)]),
  });
}
