import type { OrAbsent, Present, Shaped, ShapeIn, WithShape } from '../typeset/static/Helpers';
import type { Spelt } from '../typeset/static/Spelling';
import { GRAMMAR, isShapeType } from '../typeset/syntax/grammar';
import { isDictionary, type List } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import { EXPECTED, OPTIONAL, REQUIRED, TRUTHY } from '../typeset/syntax/qualifiers';
import type { Args } from '../typeset/syntax/Typeset';
import { partsOrThrow } from '../typeset/tree/inspect';

export function shapeIn(typeset: unknown, helper: string): Args {
  const { uses, validator } = partsOrThrow(typeset);
  const shape = uses[0].args?.$;
  if (uses.length === 1 && isShapeType(uses[0].type) && isDictionary(shape) && !validator)
    return shape;
  throw new Error(
    `Invalid typeset for ${helper}: expected one shape and no validator, got ${glimpse(typeset)}`,
  );
}

/** A copy of the typeset with the entries of its shape replaced. */
function reshape<Result>(
  typeset: unknown,
  helper: string,
  change: (entries: [string, unknown][]) => [string, unknown][],
): Result {
  const shape = Object.fromEntries(change(Object.entries(shapeIn(typeset, helper))));
  if (!Array.isArray(typeset)) return shape as Result;
  const [{ args, isShorthand }] = partsOrThrow(typeset).uses;
  return [...typeset.slice(0, -1), isShorthand ? shape : { ...args, $: shape }] as Result;
}

/**
 * Lets every key of a shape be absent. Unlike `OPTIONAL`, it lets in no `null` or empty string.
 * @example const patch = partial(user);
 */
/*#__NO_SIDE_EFFECTS__*/
export function partial<const T extends Shaped>(
  typeset: Spelt<T>,
): WithShape<T, { [Key in keyof ShapeIn<T>]: OrAbsent<ShapeIn<T>[Key]> }> {
  return reshape(typeset, 'partial', (entries) =>
    entries.map(([key, member]) => [key, member && ['ANY_OF', { $: [member, 'UNDEFINED'] }]]),
  );
}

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
 * Makes every key of a shape refuse `undefined`. A key that took `null` still does.
 * @example const complete = required(draft);
 */
/*#__NO_SIDE_EFFECTS__*/
export function required<const T extends Shaped>(
  typeset: Spelt<T>,
): WithShape<T, { [Key in keyof ShapeIn<T>]: Present<ShapeIn<T>[Key]> }> {
  return reshape(typeset, 'required', (entries) =>
    entries.map(([key, member]) => [key, member && present(member)]),
  );
}

function select<Result>(typeset: unknown, helper: string, keys: List, keeps: boolean): Result {
  const shape = shapeIn(typeset, helper);
  if (!Array.isArray(keys)) throw new Error(`Invalid keys for ${helper}: expected a list`);
  const names = new Set(keys.map(String));
  for (const name of names) {
    if (Object.hasOwn(shape, name)) continue;
    throw new Error(`Invalid keys for ${helper}: the shape has no key ${glimpse(name)}`);
  }
  return reshape(typeset, helper, (entries) => entries.filter(([key]) => names.has(key) === keeps));
}

/**
 * Keeps only these keys of a shape.
 * @example const summary = pick(user, ['id', 'name']);
 */
/*#__NO_SIDE_EFFECTS__*/
export function pick<const T extends Shaped, const Key extends keyof ShapeIn<T>>(
  typeset: Spelt<T>,
  keys: readonly Key[],
): WithShape<T, Pick<ShapeIn<T>, Key>> {
  return select(typeset, 'pick', keys, true);
}

/**
 * Drops these keys from a shape.
 * @example const newUser = omit(user, ['id']);
 */
/*#__NO_SIDE_EFFECTS__*/
export function omit<const T extends Shaped, const Key extends keyof ShapeIn<T>>(
  typeset: Spelt<T>,
  keys: readonly Key[],
): WithShape<T, Omit<ShapeIn<T>, Key>> {
  return select(typeset, 'omit', keys, false);
}

/**
 * Adds the keys of a second shape to the first, replacing those that both have.
 * @example const admin = extend(user, { level: INT });
 */
/*#__NO_SIDE_EFFECTS__*/
export function extend<const T extends Shaped, const More extends Shaped>(
  typeset: Spelt<T>,
  more: Spelt<More>,
): WithShape<T, Omit<ShapeIn<T>, keyof ShapeIn<More>> & ShapeIn<More>> {
  return reshape(typeset, 'extend', (entries) => [
    ...entries,
    ...Object.entries(shapeIn(more, 'extend')),
  ]);
}
