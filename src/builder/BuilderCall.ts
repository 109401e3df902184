import { issuesOf, verdictOf } from '../impl/execute';
import { suggestion } from '../lint/suggest';
import { FORMATS } from '../predicate/format/formats';
import { defined, getOwn } from '../predicate/objects';
import { builderNameOf, uncalledBuilder } from '../typeset/syntax/builders';
import { GRAMMAR } from '../typeset/syntax/grammar';
import { isArguments, type List, partsOf } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
import { TypesetFault } from '../typeset/syntax/TypesetFault';
import { isTypeset } from '../typeset/tree/inspect';
import { UncheckedCall } from './UncheckedCall';

// Programs in JavaScript get no compile errors, so each builder also checks what it is given.

/** For each argument, the typeset that it must pass. */
export type ArgumentKinds = Args;

export const SIZE_ARG = ['SAFE_INT', { min: 0 }];
export const SIZE_ARGS = { min: SIZE_ARG, max: SIZE_ARG, length: SIZE_ARG };
export const TYPESET_ARG = /*#__PURE__*/ Symbol();

export const oneOrSeveral = (kind: unknown): unknown => [
  'ANY_OF',
  { $: [kind, ['ARRAY', { $: kind, min: 1 }]] },
];

const COMMON: ArgumentKinds = {
  message: ['STRING', { min: 0 }, 'HASH_MAP', { $values: ['STRING', { min: 0 }] }],
  title: 'STRING',
  description: ['STRING', { min: 0 }],
  meta: 'HASH_MAP',
  default: 'ANY',
  defaultFrom: 'FUNCTION',
  brand: 'STRING',
  codec: { decode: 'FUNCTION', encode: 'FUNCTION' },
  transform: 'FUNCTION',
  convert: 'BOOLEAN',
  preprocess: 'FUNCTION',
  pipe: TYPESET_ARG,
  fallback: 'ANY',
};

const isAnyText = (): boolean => true;

/** One call of a builder. */
export class BuilderCall extends UncheckedCall {
  /** A format of the user's own is not known here, and passes. */
  override allows(value: unknown, typeset: unknown, { format }: Args): boolean {
    const isOwn = typeof format === 'string' && !Object.hasOwn(FORMATS, format);
    return verdictOf(value, typeset, isOwn ? { formats: { [format]: isAnyText } } : {});
  }

  /** Throws unless a value passes its typeset. */
  expect(name: string, value: unknown, kind: unknown): void {
    const [issue] = issuesOf(value, kind, {});
    if (issue) throw this.error(`${[name, ...issue.path].join('.')}: ${issue.message}`);
  }

  /** Returns a typeset that it was given as `name`, once its top level is known to be right. */
  override member<T>(name: string, typeset: T): T {
    const builder = builderNameOf(typeset);
    if (builder) throw this.error(`${name}: ${uncalledBuilder(builder)}`);
    try {
      partsOf(typeset);
    } catch (error) {
      throw error instanceof TypesetFault ? this.error(`${name}: ${error.message}`) : error;
    }
    return typeset;
  }

  /** Throws unless it is a list, and is not one type with its arguments, as another builder returns. */
  expectList(name: string, list: unknown): void {
    this.expect(name, list, 'ARRAY');
    const [first, second] = list as List;
    if ((list as List).length !== 2 || !getOwn(GRAMMAR, `${typeof first === 'string' && first}`))
      return;
    const isArgument = ([key, arg]: [string, unknown]): boolean =>
      /^\$(?:values|keys|defs|rest|names)?$/.test(key) || (arg !== false && !isTypeset(arg));
    if (isArguments(second) && Object.entries(second).some(isArgument))
      throw this.error(`${name}: expected a list, got one typeset; put it in [ ]`);
  }

  override members(name: string, list: unknown): List {
    this.expectList(name, list);
    return super.members(name, list).map((each, i) => this.member(`${name}.${i}`, each));
  }

  /** The arguments that are defined, each of its kind. */
  override options(given: unknown, kinds: ArgumentKinds): Args {
    if (given === undefined) return {};
    this.expect('the arguments', given, 'PLAIN_OBJECT');
    const args = defined(given as Args);
    for (const [key, arg] of Object.entries(args)) {
      const kind = getOwn(kinds, key);
      if (kind === undefined)
        throw this.error(`it takes no ${glimpse(key)}${suggestion(key, Object.keys(kinds))}`);
      if (kind === TYPESET_ARG) this.member(key, arg);
      else this.expect(key, arg, kind);
    }
    return args;
  }

  override args(given: unknown, kinds: ArgumentKinds = {}): [own: Args, common: Args] {
    const args = this.options(given, { ...kinds, ...COMMON });
    if (args.default !== undefined && args.defaultFrom)
      throw this.error('give default or defaultFrom, and not both');
    return super.args(args);
  }

  assertRange(min: unknown, max: unknown): void {
    if ((min as number) > (max as number)) throw this.error('min is greater than max');
  }

  override sizes({ min, max, length }: Args): Args {
    this.assertRange(min, max);
    if ((min as number) > (length as number) || (max as number) < (length as number))
      throw this.error('length is not between min and max');
    return super.sizes({ min, max, length });
  }
}

/** A type and its arguments. It is always a list, so that it means the same wherever it stands. */
export function listOf(type: TypeName, ...groups: Args[]): never {
  const args = defined(Object.assign({}, ...groups));
  // Each builder's signature says what its typeset is.
  return (Object.keys(args).length > 0 ? [type, args] : [type]) as never;
}
