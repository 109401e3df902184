import type { FormatName } from '../predicate/format/formats';
import type { Infer, Output } from '../typeset/static/Infer';
import type { Typeset, ValidatorContext } from '../typeset/syntax/Typeset';

// What the editor shows of the builders' arguments. Each builder has a type parameter for every
// argument that changes a static type, and none for the object, so that a wrong name is an error.

/**
 * The names that `format` takes. Add those of your `formats` option by declaration merging.
 * @example declare module 'rtv-ts/builder' { interface Formats { slug: true } }
 */
export interface Formats extends Record<FormatName, true> {}

type Messages<Own> = { [Rule in keyof Own | 'type' | 'missing' | 'custom']?: string };

/** A two-way change between a value and the typeset `Side`. */
interface CodecArg<Value, Side> {
  /** The typeset of the decoded value. */
  $: Side;
  /** Turns the checked value into the decoded one. */
  decode: (value: Value) => NoInfer<Infer<Side> | PromiseLike<Infer<Side>>>;
  /** Turns the decoded value back. */
  encode: (value: NoInfer<Infer<Side>>) => unknown;
}

/** A method, so that a function may name the type that it takes. */
export type Preprocess = { change(value: unknown): unknown }['change'];

/** The rules that a `message` may name around any typeset. */
export type AnyRules = StringRuleArgs<never> &
  NumberRuleArgs<never> &
  ArrayRuleArgs<never> &
  ExactArgs;

type Decoded<T, Side> = [Side] extends [never] ? Output<T> : Infer<Side>;
type Final<T, Side, Made, Next> = [Next] extends [never]
  ? [Made] extends [never]
    ? Decoded<T, Side>
    : Awaited<Made>
  : Output<Next>;

/** The arguments of every builder, for a typeset `T` whose own arguments are `Own`. */
export interface CommonArgs<T, Own, Fill, Mark, Side, Made, Text, Before, Next> {
  /** Words every issue, or each by the name of its rule. */
  message?: string | Messages<NoInfer<Own>>;
  /** A short name, for messages and JSON Schema. */
  title?: string;
  /** A description, for JSON Schema. */
  description?: string;
  /** JSON that goes to JSON Schema as it is, such as `examples`. */
  meta?: Readonly<Record<string, unknown>>;
  /** What a read puts in place of an absent value. */
  default?: Fill;
  /** Makes a fresh default for each read. */
  defaultFrom?: () => Fill | PromiseLike<Fill>;
  /** Marks the static type, so that only a checked value has it. */
  brand?: Mark;
  /** A two-way change, which a read and `decode` apply. */
  codec?: CodecArg<NoInfer<Output<T>>, Side>;
  /** A one-way change of a read's output. */
  transform?: (value: NoInfer<Decoded<T, Side>>) => Made;
  /** Whether a read converts text, for this value and all within it. */
  convert?: Text;
  /** A read hands it the value as it came, and reads what it returns. */
  preprocess?: Before;
  /** A read takes the output, and reads it again by this typeset. */
  pipe?: Next;
  /** The output of a read in place of a value that fails, with no issue. */
  fallback?: NoInfer<Final<T, Side, Made, Next>>;
}

export type ArgsOf<Own, T, Fill, Mark, Side, Made, Text, Before, Next> = Own &
  CommonArgs<T, Own, Fill, Mark, Side, Made, Text, Before, Next>;

export interface StringRuleArgs<Value> {
  /** The fewest characters. */
  min?: number;
  /** The most characters. */
  max?: number;
  /** The exact number of characters. */
  length?: number;
  /** Counts code points, and not UTF-16 units. */
  codePoints?: boolean;
  /** A regex that it must match. */
  exp?: RegExp | string;
  /** The flags of `exp`. */
  expFlags?: string;
  /** Text that it must contain. */
  partial?: string;
  /** The only strings that it may be. */
  oneOf?: Value | readonly Value[];
  /**
   * A format that it must have.
   * - `email`: an address, as in RFC 5321
   * - `url`: an absolute web address
   * - `uuid`: a UUID, of any `version` unless one is given
   * - `date`: `2024-02-29`
   * - `time`: `10:00:00Z`
   * - `local-time`: `10:00` or `10:00:30`, as `<input type="time">` sends
   * - `month`: `2024-02`
   * - `week`: `2024-W09`
   * - `date-time`: `2024-02-29T10:00:00Z`
   * - `iso-date-time`: the same, with optional seconds
   * - `iso-basic-date-time`: `20240229T1000Z`
   * - `duration`: `P1DT2H`
   * - `hostname`: `example.com`
   * - `ipv4`: `192.0.2.1`
   * - `ipv6`: `2001:db8::1`
   * - `uri`: an absolute URI
   * - `uri-reference`: a URI, which may be relative
   * - `uri-template`: `/users/{id}`
   * - `json-pointer`: `/a/0`
   * - `regex`: the source of a regex
   * - `numeric`: `-1.5`
   * - `integer`: `-1`
   * - `alphanumeric`: ASCII letters and digits
   * - `base64`: padded, with `+` and `/`
   */
  format?: keyof Formats;
  /** For the format `uuid`: the versions that it may have. */
  version?: number | readonly number[];
  /** For the format `url`: the schemes that it may have. Default: `['http', 'https']`. */
  schemes?: readonly string[];
  /** A read drops white space from both ends. */
  trim?: boolean;
  /** A read changes it to this case. */
  case?: 'lower' | 'upper';
}

export interface NumberRuleArgs<Value> {
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** It must be greater than this. */
  gt?: number;
  /** It must be less than this. */
  lt?: number;
  /** It must be a multiple of this. */
  multipleOf?: number;
  /** The only numbers that it may be. */
  oneOf?: Value | readonly Value[];
}

export interface BigIntRuleArgs<Value> {
  /** The least value. */
  min?: bigint | number;
  /** The greatest value. */
  max?: bigint | number;
  /** The only values that it may be. */
  oneOf?: Value | readonly Value[];
}

export interface DateRuleArgs {
  /** The earliest time: a date, ISO text or milliseconds. */
  min?: Date | string | number;
  /** The latest time: a date, ISO text or milliseconds. */
  max?: Date | string | number;
}

interface ByteArgs {
  /** The fewest bytes. */
  min?: number;
  /** The most bytes. */
  max?: number;
}

export interface FileRuleArgs extends ByteArgs {
  /** The media types that it may have, such as `'image/png'` or `'image/*'`. */
  mime?: `${string}/${string}` | readonly `${string}/${string}`[];
}

export interface BinaryRuleArgs<Name> extends ByteArgs {
  /** The classes that it may have, such as `'Uint8Array'`. */
  oneOf?: Name | readonly Name[];
}

export interface SizeArgs<Least = number> {
  /** The fewest members. */
  min?: Least;
  /** The most members. */
  max?: number;
  /** The exact number of members. */
  length?: Least;
}

export interface ArrayRuleArgs<Least> extends SizeArgs<Least> {
  /** No two items may be equal. */
  unique?: boolean;
}

export interface TupleRuleArgs<Rest, Least> {
  /** The typeset of any further items. */
  $rest?: Rest;
  /** The fewest items. Later positions may be left out. */
  min?: Least;
}

export interface ExactArgs {
  /** Refuses the keys that it does not name. */
  exact?: boolean;
}

export interface ObjectRuleArgs<Rest, Patterns> extends ExactArgs {
  /** Looks at own keys alone, and not at inherited ones. */
  own?: boolean;
  /** The typeset of the values under all other keys. */
  $rest?: Rest;
  /** The typeset of every key. */
  $names?: Typeset;
  /** For each regex, the typeset of the values whose keys match it. */
  $patterns?: Patterns;
}

export interface UnionRuleArgs {
  /** Exactly one branch must match. */
  exclusive?: boolean;
}

export interface RefineOptions {
  /** The message of the issue, even if the test throws. */
  message?: string | undefined;
  /** Where the issue stands, from the value on: `['confirm']`. */
  path?: readonly (string | number)[] | undefined;
}

export interface TimingOptions<Key, On> {
  /** The test runs once these keys have passed, whatever the others did. */
  needs?: readonly Key[];
  /** The test gets the output, after every transform. Only a read runs it. */
  on?: On;
}

export interface RefineContext extends ValidatorContext {
  /** Adds an issue. `path` leads on from the value. */
  report(
    message: string,
    details?: { path?: readonly (string | number)[]; params?: Record<string, unknown> },
  ): void;
}

export interface TransformOptions {
  /** The message of the issue, in place of what the change throws. */
  message?: string;
}
