import { ROLE } from '../typeset/syntax/roles';
import type { Built, Widened, WidenedArgs } from '../typeset/static/Built';
import type { Input } from '../typeset/static/Infer';
import type { Args, CustomValidator, Typeset } from '../typeset/syntax/Typeset';
import type { AnyRules, CommonArgs, Preprocess } from './Arguments';
import { BuilderCall, listOf } from './BuilderCall';
import { refusal } from './refusing';

// Each of these puts a typeset in an `ANY_OF`, which has room for more branches and for arguments.

function wrapped(name: string, typeset: unknown, given: unknown, ...others: unknown[]): never {
  const call = new BuilderCall(name);
  const $ = [call.member('the typeset', typeset), ...others];
  const list = listOf('ANY_OF', { $ }, call.args(given)[1]);
  // Only here does a fallback of `undefined` mean something.
  if (others.includes('UNDEFINED') && Object.hasOwn(given ?? {}, 'fallback'))
    Object.assign(list[1], { fallback: (given as Args).fallback });
  return list;
}

/**
 * Adds `undefined`, so that a key may be absent. It lets in no `null`.
 * @example const user = t.object({ nickname: t.optional(t.string()) });
 */
export function optional<const T extends Typeset>(typeset: T): Widened<T, ['UNDEFINED']>;
export function optional<
  const T extends Typeset,
  Fill extends Input<NoInfer<Widened<T, ['UNDEFINED']>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  typeset: T,
  args: CommonArgs<
    NoInfer<Widened<T, ['UNDEFINED']>>,
    AnyRules,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'ANY_OF', WidenedArgs<T, ['UNDEFINED']>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function optional(typeset: unknown, args?: unknown): unknown {
  return wrapped('t.optional()', typeset, args, 'UNDEFINED');
}

/**
 * Adds `null`.
 * @example const deletedAt = t.nullable(t.date(), { default: null });
 */
export function nullable<const T extends Typeset>(typeset: T): Widened<T, ['NULL']>;
export function nullable<
  const T extends Typeset,
  Fill extends Input<NoInfer<Widened<T, ['NULL']>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  typeset: T,
  args: CommonArgs<
    NoInfer<Widened<T, ['NULL']>>,
    AnyRules,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'ANY_OF', WidenedArgs<T, ['NULL']>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function nullable(typeset: unknown, args?: unknown): unknown {
  return wrapped('t.nullable()', typeset, args, 'NULL');
}

/**
 * Adds `null` and `undefined`.
 * @example const note = t.nullish(t.string());
 */
export function nullish<const T extends Typeset>(typeset: T): Widened<T, ['NULL', 'UNDEFINED']>;
export function nullish<
  const T extends Typeset,
  Fill extends Input<NoInfer<Widened<T, ['NULL', 'UNDEFINED']>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  typeset: T,
  args: CommonArgs<
    NoInfer<Widened<T, ['NULL', 'UNDEFINED']>>,
    AnyRules,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<
  'ANY_OF',
  WidenedArgs<T, ['NULL', 'UNDEFINED']>,
  Fill,
  Mark,
  Side,
  Made,
  Text,
  Before,
  Next
>;
/*#__NO_SIDE_EFFECTS__*/
export function nullish(typeset: unknown, args?: unknown): unknown {
  return wrapped('t.nullish()', typeset, args, 'NULL', 'UNDEFINED');
}

/**
 * Adds the arguments that every type has to any typeset.
 * @example const page = t.with(count, { default: 1, description: 'The page to show' });
 */
export function withArgs<
  const T extends Typeset,
  Fill extends Input<NoInfer<Widened<T, []>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  typeset: T,
  args: CommonArgs<NoInfer<Widened<T, []>>, AnyRules, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'ANY_OF', WidenedArgs<T, []>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function withArgs(typeset: unknown, args?: unknown): unknown {
  return wrapped('t.with()', typeset, args);
}

/**
 * A key that may be absent, and never holds `undefined`.
 * @example const user = t.object({ nickname: t.exactOptional(t.string()) });
 */
/*#__NO_SIDE_EFFECTS__*/
export function exactOptional<const T extends Typeset>(
  typeset: T,
): readonly ['ANY_OF', { $: readonly [T, 'UNDEFINED']; '~exact': T }] {
  const isLeftOut: CustomValidator = (_value, _match, _typeset, { parent, parentKey }) => {
    // A read has yet to drop a key whose text is blank.
    if (!Object.hasOwn(parent ?? {}, parentKey) || parent[parentKey] !== undefined) return true;
    throw refusal([{ code: 'invalid_type', message: 'expected a value or no key, got undefined' }]);
  };
  const absence = ['UNDEFINED', Object.assign(isLeftOut, { [ROLE]: 'absence' })];
  return wrapped('t.exactOptional()', typeset, undefined, absence);
}

/**
 * A read converts text for this value and all within it, whatever its option `convert` says.
 * @example const query = t.object({ page: t.coerce(t.int({ default: 1 })) });
 */
/*#__NO_SIDE_EFFECTS__*/
export function coerce<const T extends Typeset>(
  typeset: T,
): readonly ['ANY_OF', { $: readonly [T]; convert: true }] {
  return wrapped('t.coerce()', typeset, { convert: true });
}
