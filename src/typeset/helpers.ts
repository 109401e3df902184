import { isAnyObject } from '../validation/objects';
import { GRAMMAR, isShapeType } from './grammar';
import type { MayBeAbsent } from './Infer';
import { partsOrThrow } from './inspect';
import { EXPECTED, OPTIONAL, type Qualifier, REQUIRED, TRUTHY } from './qualifiers';
import type { Spelt } from './Spelling';
import { isDictionary, type List } from './syntax';
import type { Args, Falsy, TypesetLike } from './Typeset';
import { glimpse } from './TypesetFault';

/**
 * Returns its argument with its literal types kept, so that it needs no `as const`.
 * @example const todo = define({ title: STRING, due: [EXPECTED, DATE] });
 */
export function define<const T extends TypesetLike>(typeset: Spelt<T>): T {
  return typeset;
}

/** A shape, alone or as the one type of a list. */
type Shaped = TypesetLike & object;

type ShapeIn<T> = T extends readonly [...List, infer Last]
  ? T extends readonly [unknown] | readonly [Qualifier, unknown]
    ? Last
    : Last extends { $: infer S }
      ? S
      : never
  : T;

type WithShape<T, S> = T extends readonly [...infer Head, infer Last]
  ? Head extends [] | [Qualifier]
    ? readonly [...Head, S]
    : readonly [...Head, Omit<Last, '$'> & { $: S }]
  : S;

function shapeIn(typeset: unknown, helper: string): Args {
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

type OrAbsent<T> = T extends Falsy
  ? T
  : readonly ['ANY_OF', { readonly $: readonly [T, 'UNDEFINED'] }];

/**
 * Lets every key of a shape be absent. Unlike `OPTIONAL`, it lets in no `null` or empty string.
 * @example const patch = partial(user);
 */
export function partial<const T extends Shaped>(
  typeset: Spelt<T>,
): WithShape<T, { [Key in keyof ShapeIn<T>]: OrAbsent<ShapeIn<T>[Key]> }> {
  return reshape(typeset, 'partial', (entries) =>
    entries.map(([key, member]) => [key, member && ['ANY_OF', { $: [member, 'UNDEFINED'] }]]),
  );
}

type Present<T> = T extends Falsy
  ? T
  : T extends readonly ['ANY_OF', { readonly $: readonly [infer Inner, 'UNDEFINED'] }]
    ? Present<Inner>
    : [MayBeAbsent<T>] extends [never]
      ? T
      : readonly [
          'ALL_OF',
          { readonly $: readonly [readonly ['NOT', { readonly $: 'UNDEFINED' }], T] },
        ];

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
export function extend<const T extends Shaped, const More extends Shaped>(
  typeset: Spelt<T>,
  more: Spelt<More>,
): WithShape<T, Omit<ShapeIn<T>, keyof ShapeIn<More>> & ShapeIn<More>> {
  return reshape(typeset, 'extend', (entries) => [
    ...entries,
    ...Object.entries(shapeIn(more, 'extend')),
  ]);
}

type Literals<Value> = readonly ['LITERAL', { readonly oneOf: readonly Value[] }];

function entriesOf(object: unknown, helper: string): [string, unknown][] {
  if (isAnyObject(object)) return Object.entries(object);
  throw new Error(`Invalid argument for ${helper}: expected an object, got ${glimpse(object)}`);
}

/**
 * Takes the keys of a shape, or of any other object.
 * @example const colorName = keyOf({ red: '#f00', blue: '#00f' });
 */
export function keyOf<const T extends object>(
  object: T,
): Literals<`${keyof ShapeIn<T> & (string | number)}`> {
  const entries = entriesOf(Array.isArray(object) ? shapeIn(object, 'keyOf') : object, 'keyOf');
  return ['LITERAL', { oneOf: entries.map(([key]) => key as never) }];
}

/**
 * Takes the values of a TypeScript enum, or of an object of constants.
 * @example const status = enumOf(Status);
 */
export function enumOf<const T extends Readonly<Record<string, string | number>>>(
  members: T,
): Literals<
  T[Exclude<keyof T, number extends keyof T ? (string extends keyof T ? never : number) : never>]
> {
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof members[name] === 'number' && `${members[name]}` === key;
  const entries = entriesOf(members, 'enumOf').filter((entry) => !isReverse(entry));
  return ['LITERAL', { oneOf: [...new Set(entries.map(([, value]) => value as never))] }];
}

type Ref<Name> = readonly ['REF', { readonly name: Name }];

/**
 * A typeset that refers to itself, and survives JSON. Give it a `name` if a `recursive` inside it
 * refers to it, so that the static type can tell the two apart.
 * @example const tree = recursive((self) => ({ id: INT, kids: [ARRAY, { $: self }] }));
 */
export function recursive<const T extends TypesetLike, const Name extends string = 'self'>(
  build: (self: Ref<NoInfer<Name>>) => Spelt<T>,
  name?: Name,
): readonly ['SCOPE', { readonly $defs: { readonly [Key in Name]: T }; readonly $: Ref<Name> }] {
  const args = { name: name ?? 'self' };
  const self = ['REF', args] as unknown as Ref<Name>;
  const body = build(self);
  // A scope inside the body would hide this one if they shared a name.
  const taken = definedNames(body);
  for (let n = 2; taken.has(args.name); n++) args.name = `${name ?? 'self'}${n}`;
  return ['SCOPE', { $defs: { [args.name]: body } as Record<Name, T>, $: self }];
}

function definedNames(typeset: unknown): Set<string> {
  const names = new Set<string>();
  const parts = new Set([typeset]);
  for (const part of parts) {
    if (!Array.isArray(part) && !isDictionary(part)) continue;
    for (const [key, member] of Object.entries(part)) {
      if (key === '$defs' && isDictionary(member)) for (const name in member) names.add(name);
      parts.add(member);
    }
  }
  return names;
}
