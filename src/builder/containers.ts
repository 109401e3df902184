import { defined, soleMember } from '../predicate/objects';
import { tidies } from '../read/input/scalars';
import type {
  Built,
  ItemArgs,
  KeyIn,
  PositionArgs,
  RecordArgs,
  ShapeArgs,
} from '../typeset/static/Built';
import type { Input } from '../typeset/static/Infer';
import { type UseBehind, usesBehind } from '../typeset/syntax/behind';
import { ownIfNeeded } from '../typeset/syntax/build';
import { GRAMMAR } from '../typeset/syntax/grammar';
import { isArguments, type List } from '../typeset/syntax/parts';
import type { Args, Shape, Typeset } from '../typeset/syntax/Typeset';
import type {
  ArgsOf,
  ArrayRuleArgs,
  ExactArgs,
  ObjectRuleArgs,
  SizeArgs,
  TupleRuleArgs,
  Preprocess,
} from './Arguments';
import { BuilderCall, listOf, SIZE_ARG, SIZE_ARGS, TYPESET_ARG } from './BuilderCall';
import { unionOf } from './operators/members';
import { textOf } from './operators/template';

type TypesetsByKey = Readonly<Record<string, Typeset>>;
type Of<Name, Own> = NoInfer<readonly [Name, Own]>;

/**
 * An object with these keys. It may have others, which a read strips.
 * @example const user = t.object({ name: t.string(), age: t.optional(t.int()) });
 */
export function object<const S extends Shape>(shape: S): readonly ['OBJECT', { $: S }];
export function object<
  const S extends Shape,
  const Rest extends Typeset = never,
  const Patterns extends TypesetsByKey = never,
  Fill extends Input<Of<'OBJECT', ShapeArgs<S, Rest, Patterns>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  shape: S,
  args: ArgsOf<
    ObjectRuleArgs<Rest, Patterns>,
    Of<'OBJECT', ShapeArgs<S, Rest, Patterns>>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'OBJECT', ShapeArgs<S, Rest, Patterns>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function object(shape: Args, args?: unknown): unknown {
  const call = new BuilderCall('t.object()');
  if (!isArguments(shape)) throw call.error('expected an object of typesets');
  // `condition && typeset` skips a key on purpose.
  for (const [key, member] of Object.entries(shape)) if (member !== false) call.member(key, member);
  const [own, common] = call.args(args, {
    exact: 'BOOLEAN',
    own: 'BOOLEAN',
    $rest: TYPESET_ARG,
    $names: TYPESET_ARG,
    $patterns: 'HASH_MAP',
  });
  for (const [source, member] of Object.entries(own.$patterns ?? {})) {
    call.expect('$patterns', source, ['STRING', { format: 'regex' }]);
    call.member(`$patterns.${source}`, member);
  }
  if (own.exact && own.$rest) throw call.error('exact refuses the keys that $rest would check');
  return listOf('OBJECT', { $: shape, own: ownIfNeeded(shape) }, own, common);
}

/**
 * A list. With a `min` or a `length` above 0, its static type is not empty.
 * @example const tags = t.array(t.string(), { min: 1, unique: true });
 */
export function array<const Item extends Typeset>(item: Item): readonly ['ARRAY', { $: Item }];
export function array<
  const Item extends Typeset,
  const Least extends number = 0,
  Fill extends readonly Input<Item>[] = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  item: Item,
  args: ArgsOf<
    ArrayRuleArgs<Least>,
    Of<'ARRAY', ItemArgs<Item, Least>>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'ARRAY', ItemArgs<Item, Least>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function array(item: unknown, args?: unknown): unknown {
  const call = new BuilderCall('t.array()');
  const [own, common] = call.args(args, { ...SIZE_ARGS, unique: 'BOOLEAN' });
  const sizes = call.sizes(own);
  if (Array.isArray(common.default)) call.expect('default', common.default, listOf('ARRAY', sizes));
  return listOf(
    'ARRAY',
    { $: call.member('the item', item) },
    sizes,
    { unique: own.unique },
    common,
  );
}

/**
 * A list with a typeset for each position.
 * @example const point = t.tuple([t.number(), t.number()]);
 */
/*#__NO_SIDE_EFFECTS__*/
export function tuple<
  const Items extends readonly Typeset[],
  const Rest extends Typeset = never,
  const Least extends number = never,
  Fill extends Readonly<Input<Of<'TUPLE', PositionArgs<Items, Rest, Least>>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  items: Items,
  args?: ArgsOf<
    TupleRuleArgs<Rest, Least>,
    Of<'TUPLE', PositionArgs<Items, Rest, Least>>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'TUPLE', PositionArgs<Items, Rest, Least>, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.tuple()');
  const $ = call.members('items', items);
  const [own, common] = call.args(args, { $rest: TYPESET_ARG, min: SIZE_ARG });
  if ((own.min as number) > $.length && !own.$rest)
    throw call.error('min is greater than the number of positions, and there is no $rest');
  return listOf('TUPLE', { $ }, own, common);
}

/** The keys that a record must have; or undefined, if they are not listed. */
function listedKeys(call: BuilderCall, key: unknown): List | undefined {
  const { members, hasOwnRules } = unionOf(key, call);
  if (members.length > 0 && members.every(({ values }) => values === undefined)) return undefined;
  if (hasOwnRules || members.some(({ values }) => values === undefined))
    throw call.error('list all of the keys or none, and give listed keys no validator');
  const keys = members.flatMap(({ values }) => values);
  call.expect('the keys', keys, [['STRING', { min: 0 }, 'FINITE']]);
  return keys;
}

/** What the keys of an object must pass; or undefined, if any will do. A key is always text. */
function namesOf(call: BuilderCall, key: unknown): unknown {
  const { members } = unionOf(key, call);
  const behind = usesBehind(key, undefined);
  if (behind.some(({ args }) => tidies(args) || (args?.transform ?? args?.codec)))
    throw call.error(
      'a read leaves keys as they are; give the key no trim, case, codec or transform',
    );
  const isListed = ({ type, args }: UseBehind): boolean =>
    type !== 'NOT' && args?.oneOf !== undefined;
  if (behind.some(isListed))
    throw call.error('it cannot tell which of the listed keys are needed; use t.exclude');
  const kinds = members.map(({ type }) => GRAMMAR[type].kind);
  if (kinds.includes('number')) return textOf(call, [[key].flat()]);
  if (kinds.some((kind) => kind !== 'string' && kind !== undefined))
    throw call.error('a key must be a string or a number');
  return isAnyText(key) ? undefined : key;
}

function isAnyText(typeset: unknown): boolean {
  const [type, args, other] = [typeset].flat();
  return type === 'STRING' && isArguments(args) && soleMember(args, 'min') === 0 && !other;
}

/**
 * An object used as a map. If `key` lists its values, every one of them is needed.
 * @example const stock = t.record(t.string(), t.int());
 */
/*#__NO_SIDE_EFFECTS__*/
export function record<
  const Key extends Typeset,
  const Value extends Typeset,
  Fill extends Input<Of<'OBJECT', RecordArgs<KeyIn<Key>, Value>>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  key: Key,
  value: Value,
  args?: ArgsOf<
    SizeArgs & ExactArgs,
    Of<'OBJECT', RecordArgs<KeyIn<Key>, Value>>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'OBJECT', RecordArgs<KeyIn<Key>, Value>, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.record()');
  const [own, common] = call.args(args, { ...SIZE_ARGS, exact: 'BOOLEAN' });
  const sizes = defined(call.sizes(own));
  call.member('the value', value);
  const keys = listedKeys(call, call.member('the key', key));
  const $names = keys ? undefined : namesOf(call, key);
  if (!keys && !$names) return listOf('HASH_MAP', { $values: value }, sizes, common);

  const $ = keys && Object.fromEntries(keys.map((name) => [name, value]));
  const rules = $ ? { $, own: ownIfNeeded($), exact: own.exact } : { $names, $rest: value };
  if (Object.keys(sizes).length === 0) return listOf('OBJECT', rules, common);
  if (keys) throw call.error('listed keys settle its size; give no min, max or length');
  return listOf('ALL_OF', { $: [listOf('HASH_MAP', sizes), listOf('OBJECT', rules)] }, common);
}

/**
 * A `Map`.
 * @example const prices = t.map(t.string(), t.number());
 */
/*#__NO_SIDE_EFFECTS__*/
export function map<
  const Key extends Typeset,
  const Value extends Typeset,
  Fill extends ReadonlyMap<Input<Key>, Input<Value>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  key: Key,
  value: Value,
  args?: ArgsOf<
    SizeArgs,
    Of<'MAP', { $keys: Key; $values: Value }>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'MAP', { $keys: Key; $values: Value }, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.map()');
  const [own, common] = call.args(args, SIZE_ARGS);
  const members = { $keys: call.member('the key', key), $values: call.member('the value', value) };
  return listOf('MAP', members, call.sizes(own), common);
}

/**
 * A `Set`.
 * @example const ids = t.set(t.int(), { max: 10 });
 */
/*#__NO_SIDE_EFFECTS__*/
export function set<
  const Item extends Typeset,
  Fill extends ReadonlySet<Input<Item>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  item: Item,
  args?: ArgsOf<SizeArgs, Of<'SET', { $values: Item }>, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'SET', { $values: Item }, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.set()');
  const [own, common] = call.args(args, SIZE_ARGS);
  return listOf('SET', { $values: call.member('the item', item) }, call.sizes(own), common);
}
