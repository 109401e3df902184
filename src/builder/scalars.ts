import { MEDIA_TYPE } from '../lint/lintArguments';
import { isBinaryName } from '../predicate/builtins';
import { SCHEME } from '../predicate/format/uri';
import { isAnyObject, isPlainObject } from '../predicate/objects';
import type {
  Built,
  Choosing,
  Either,
  NoArgs,
  OfLiterals,
  Printable,
} from '../typeset/static/Built';
import type { Binaries, Binary, Class, Infer, JsonValue } from '../typeset/static/Infer';
import { COMMON_ARGS } from '../typeset/syntax/grammar';
import type { List } from '../typeset/syntax/parts';
import type { Args, TypeName, Typeset } from '../typeset/syntax/Typeset';
import type {
  ArgsOf,
  BigIntRuleArgs,
  BinaryRuleArgs,
  CommonArgs,
  DateRuleArgs,
  FileRuleArgs,
  NumberRuleArgs,
  StringRuleArgs,
  Preprocess,
} from './Arguments';
import {
  type ArgumentKinds,
  BuilderCall,
  listOf,
  oneOrSeveral,
  SIZE_ARG,
  SIZE_ARGS,
} from './BuilderCall';
import { bigIntOf, dateOf, numberOf, scalarOf, stringOf } from './rules';

type Chosen<Name, Value> = readonly [Name, { oneOf: readonly Value[] }];

/**
 * A string. It takes `''`, unless a rule refuses it.
 * @example const password = t.string({ min: 8, exp: /\d/ });
 */
export function string(): readonly ['STRING'];
export function string<
  const Value extends string = string,
  Fill extends Value = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<
    StringRuleArgs<Value>,
    Chosen<'STRING', Value>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'STRING', Choosing<Value, string>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function string(args?: unknown): unknown {
  const call = new BuilderCall('t.string()');
  const [own, common] = call.args(args, {
    ...SIZE_ARGS,
    codePoints: 'BOOLEAN',
    exp: ['STRING', 'REGEXP'],
    expFlags: ['STRING', { min: 0 }],
    partial: 'STRING',
    oneOf: oneOrSeveral(['STRING', { min: 0 }]),
    format: 'STRING',
    version: oneOrSeveral(['INT', { oneOf: [0, 1, 2, 3, 4, 5, 6, 7, 8, 15] }]),
    schemes: ['ARRAY', { $: ['STRING', { exp: SCHEME }], min: 1 }],
    trim: 'BOOLEAN',
    case: ['STRING', { oneOf: ['lower', 'upper'] }],
  });
  return stringOf(call, own, common);
}

function numeric(name: string, type: 'FINITE' | 'SAFE_INT', args: unknown): unknown {
  const call = new BuilderCall(name);
  const [own, common] = call.args(args, {
    min: 'NUMBER',
    max: 'NUMBER',
    gt: 'NUMBER',
    lt: 'NUMBER',
    multipleOf: ['FINITE', { gt: 0 }],
    oneOf: oneOrSeveral(type),
  });
  return numberOf(call, type, own, common);
}

/**
 * A finite number.
 * @example const price = t.number({ gt: 0, multipleOf: 0.01 });
 */
export function number(): readonly ['FINITE', NoArgs];
export function number<
  const Value extends number = number,
  Fill extends Value = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<
    NumberRuleArgs<Value>,
    Chosen<'FINITE', Value>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'FINITE', Choosing<Value, number>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function number(args?: unknown): unknown {
  return numeric('t.number()', 'FINITE', args);
}

/**
 * A safe integer.
 * @example const page = t.int({ min: 1, default: 1 });
 */
export function int(): readonly ['SAFE_INT', NoArgs];
export function int<
  const Value extends number = number,
  Fill extends Value = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<
    NumberRuleArgs<Value>,
    Chosen<'SAFE_INT', Value>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'SAFE_INT', Choosing<Value, number>, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function int(args?: unknown): unknown {
  return numeric('t.int()', 'SAFE_INT', args);
}

/**
 * A bigint.
 * @example const id = t.bigint({ min: 0n });
 */
/*#__NO_SIDE_EFFECTS__*/
export function bigint<
  const Value extends bigint = bigint,
  Fill extends Value = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<
    BigIntRuleArgs<Value>,
    Chosen<'BIGINT', Value>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'BIGINT', Choosing<Value, bigint>, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.bigint()');
  const bound = ['BIGINT', 'SAFE_INT'];
  return bigIntOf(
    call,
    ...call.args(args, { min: bound, max: bound, oneOf: oneOrSeveral('BIGINT') }),
  );
}

/** A type whose only rules are `fixed`. */
function plain(name: string, type: TypeName, args: unknown, fixed: Args = {}): never {
  const call = new BuilderCall(name);
  return scalarOf(call, type, fixed, call.args(args)[1]);
}

/**
 * True or false.
 * @example const news = t.boolean({ default: false });
 */
export function boolean(): readonly ['BOOLEAN'];
export function boolean<
  Fill extends boolean = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: CommonArgs<'BOOLEAN', unknown, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'BOOLEAN', NoArgs, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function boolean(args?: unknown): unknown {
  return plain('t.boolean()', 'BOOLEAN', args);
}

/**
 * A valid `Date`.
 * @example const born = t.date({ min: '1900-01-01' });
 */
/*#__NO_SIDE_EFFECTS__*/
export function date<
  Fill extends Date = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<DateRuleArgs, 'DATE', Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'DATE', NoArgs, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.date()');
  const bound = ['DATE', 'STRING', 'FINITE'];
  return dateOf(call, ...call.args(args, { min: bound, max: bound }));
}

function bytes(name: string, type: TypeName, args: unknown, kinds: ArgumentKinds): never {
  const call = new BuilderCall(name);
  const [own, common] = call.args(args, { min: SIZE_ARG, max: SIZE_ARG, ...kinds });
  call.assertRange(own.min, own.max);
  return scalarOf(call, type, own, common);
}

/**
 * A `File` or a `Blob`.
 * @example const photo = t.file({ max: 5_000_000, mime: 'image/*' });
 */
/*#__NO_SIDE_EFFECTS__*/
export function file<
  Fill extends Infer<'FILE'> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<FileRuleArgs, 'FILE', Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'FILE', NoArgs, Fill, Mark, Side, Made, Text, Before, Next> {
  return bytes('t.file()', 'FILE', args, { mime: oneOrSeveral(['STRING', { exp: MEDIA_TYPE }]) });
}

/**
 * An `ArrayBuffer`, a typed array or a `DataView`.
 * @example const key = t.binary({ oneOf: 'Uint8Array', min: 32 });
 */
/*#__NO_SIDE_EFFECTS__*/
export function binary<
  const Name extends keyof Binaries = never,
  Fill extends Binary<Name> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: ArgsOf<
    BinaryRuleArgs<Name>,
    Chosen<'BINARY', Name>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'BINARY', { oneOf: readonly Name[] }, Fill, Mark, Side, Made, Text, Before, Next> {
  const className = [
    'STRING',
    { message: 'expected a class name such as "Uint8Array"' },
    isBinaryName,
  ];
  return bytes('t.binary()', 'BINARY', args, { oneOf: oneOrSeveral(className) });
}

/**
 * A value that is JSON throughout.
 * @example const payload = t.json();
 */
/*#__NO_SIDE_EFFECTS__*/
export function json<
  Fill extends JsonValue = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: CommonArgs<
    readonly ['JSON', { deep: true }],
    unknown,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'JSON', { deep: true }, Fill, Mark, Side, Made, Text, Before, Next> {
  return plain('t.json()', 'JSON', args, { deep: true });
}

/**
 * Any value, and `undefined` too.
 * @example const extra = t.unknown();
 */
/*#__NO_SIDE_EFFECTS__*/
export function unknown<
  Fill = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  args?: CommonArgs<'ANY', unknown, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'ANY', NoArgs, Fill, Mark, Side, Made, Text, Before, Next> {
  return plain('t.unknown()', 'ANY', args);
}

/**
 * No value.
 * @example const noPassword = t.object({ password: t.optional(t.never()) });
 */
/*#__NO_SIDE_EFFECTS__*/
export function never(
  args?: Pick<
    CommonArgs<'ANY', unknown, never, never, never, never, never, never, never>,
    'message' | 'title' | 'description' | 'meta'
  >,
): Either<readonly []> {
  return plain('t.never()', 'ANY_OF', args, { $: [] });
}

/** A typeset of these values. JSON would turn an `undefined` in a list into `null`. */
export function literalOf(values: List): never {
  const oneOf = values.filter((value) => value !== undefined);
  const defined = listOf('LITERAL', { oneOf });
  if (oneOf.length === values.length) return defined;
  return oneOf.length > 0 ? listOf('ANY_OF', { $: [defined, 'UNDEFINED'] }) : listOf('UNDEFINED');
}

type ArgumentsAmong<Value> = Value extends object
  ? keyof Value & ('message' | 'default' | 'description' | 'fallback')
  : never;

/** No `this` fits this if scalars are followed by arguments, which makes for a short error. */
type OnlyValues<Value> = [Value] extends [Printable] | [object]
  ? unknown
  : [ArgumentsAmong<Value>] extends [never]
    ? unknown
    : 'for arguments, write t.enum([…], args)';

/** Whether scalars are followed by what other builders take last, such as `{ message }`. */
function endsInArguments(values: List): boolean {
  const [last, others] = [values.at(-1), values.slice(0, -1)];
  const keys = isPlainObject(last) ? Object.keys(last) : [];
  const isArguments = keys.length > 0 && keys.every((key) => COMMON_ARGS.includes(key));
  return isArguments && others.length > 0 && !others.some(isAnyObject);
}

/**
 * One of these values. For a `default` or a `message`, use `t.enum`.
 * @example const role = t.literal('admin', 'member');
 */
export function literal<const Value extends Printable | object>(value: Value): OfLiterals<Value>;
export function literal<const Value extends Printable | object>(
  this: OnlyValues<Value>,
  ...values: [Value, ...Value[]] | readonly Value[]
): OfLiterals<Value>;
/*#__NO_SIDE_EFFECTS__*/
export function literal(this: unknown, ...values: List): unknown {
  const call = new BuilderCall('t.literal()');
  if (values.length === 0) throw call.error('give at least one value');
  if (endsInArguments(values))
    throw call.error('it takes only values; for arguments, write t.enum([…], args)');
  return literalOf(values);
}

/**
 * An instance of a class.
 * @example const link = t.instance(URL);
 */
/*#__NO_SIDE_EFFECTS__*/
export function instance<
  Instance,
  Fill extends Instance = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  ctor: Class<Instance>,
  args?: CommonArgs<
    readonly ['INSTANCE', { ctor: Class<NoInfer<Instance>> }],
    never,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<'INSTANCE', { ctor: Class<Instance> }, Fill, Mark, Side, Made, Text, Before, Next> {
  new BuilderCall('t.instance()').expect('the class', ctor, 'FUNCTION');
  return plain('t.instance()', 'INSTANCE', args, { ctor });
}
