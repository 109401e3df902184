import { getOwn, isObject, soleMember } from '../../predicate/objects';
import { glimpse, type Path } from './print';
import type { Args, TypeName } from './Typeset';
import { TypesetFault } from './TypesetFault';

/** What sort of value a type takes. Types that share a kind compete for a value in a union. */
export type Kind =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'symbol'
  | 'undefined'
  | 'null'
  | 'function'
  | 'array'
  | 'object'
  | 'Date'
  | 'RegExp'
  | 'Error'
  | 'Promise'
  | 'Map'
  | 'Set'
  | 'WeakMap'
  | 'WeakSet'
  | 'binary'
  | 'file';

interface TypeGrammar {
  /** Absent if the type takes values of several kinds. */
  readonly kind?: Kind;
  /** Its own arguments. Absent if it ignores unknown ones, as these types do in RTV.js. */
  readonly args?: readonly string[];
  /** The arguments it cannot do without. */
  readonly needs?: Readonly<Record<string, keyof typeof NEEDS>>;
}

const NEEDS = {
  list: (arg: unknown): boolean => Array.isArray(arg),
  string: (arg: unknown): boolean => typeof arg === 'string',
  class: (arg: unknown): boolean => typeof arg === 'function',
  typeset: (arg: unknown): boolean => arg !== undefined,
  dictionary: isObject,
};

export const COMMON_ARGS = [
  'message',
  'title',
  'description',
  'default',
  'brand',
  'codec',
  'meta',
  'defaultFrom',
  'transform',
  'convert',
  'preprocess',
  'pipe',
  'fallback',
];

export const GRAMMAR: Readonly<Record<TypeName, TypeGrammar>> = {
  ANY: { args: [] },
  NULL: { kind: 'null', args: [] },
  STRING: { kind: 'string' },
  BOOLEAN: { kind: 'boolean', args: [] },
  SYMBOL: { kind: 'symbol' },
  NUMBER: { kind: 'number' },
  FINITE: { kind: 'number' },
  INT: { kind: 'number' },
  SAFE_INT: { kind: 'number' },
  FLOAT: { kind: 'number' },
  FUNCTION: { kind: 'function', args: ['kind', 'arity'] },
  REGEXP: { kind: 'RegExp', args: [] },
  DATE: { kind: 'Date', args: ['valid', 'min', 'max'] },
  ERROR: { kind: 'Error', args: [] },
  PROMISE: { kind: 'Promise', args: [] },
  ARRAY: { kind: 'array' },
  ANY_OBJECT: {},
  OBJECT: { kind: 'object' },
  PLAIN_OBJECT: { kind: 'object' },
  CLASS_OBJECT: { kind: 'object' },
  HASH_MAP: { kind: 'object' },
  MAP: { kind: 'Map' },
  WEAK_MAP: { kind: 'WeakMap', args: [] },
  SET: { kind: 'Set' },
  WEAK_SET: { kind: 'WeakSet', args: [] },
  JSON: { args: ['deep'] },
  UNDEFINED: { kind: 'undefined', args: [] },
  BIGINT: { kind: 'bigint', args: ['oneOf', 'min', 'max'] },
  LITERAL: { args: ['oneOf'], needs: { oneOf: 'list' } },
  TUPLE: { kind: 'array', args: ['$', '$rest', 'min'], needs: { $: 'list' } },
  ANY_OF: { args: ['$', 'exclusive', 'blame'], needs: { $: 'list' } },
  ALL_OF: { args: ['$', 'exact'], needs: { $: 'list' } },
  NOT: { args: ['$'], needs: { $: 'typeset' } },
  SCOPE: { args: ['$defs', '$'], needs: { $defs: 'dictionary', $: 'typeset' } },
  REF: { args: ['name'], needs: { name: 'string' } },
  INSTANCE: { args: ['ctor'], needs: { ctor: 'class' } },
  BINARY: { kind: 'binary', args: ['oneOf', 'min', 'max'] },
  ITERABLE: { args: ['$'] },
  ASYNC_ITERABLE: { args: [] },
  THENABLE: { args: [] },
  SAME_AS: { args: ['name'], needs: { name: 'string' } },
  CUSTOM: { needs: { name: 'string' } },
  FILE: { kind: 'file', args: ['min', 'max', 'mime'] },
  CONTAINS: { kind: 'array', args: ['$', 'min', 'max'], needs: { $: 'typeset' } },
};

/** Throws unless `name` is a type that can take `args`. `index` is its place in `typeset`. */
export function assertType(
  name: string,
  args: Args | undefined,
  typeset: unknown,
  index?: number,
): void {
  if (takesAnyArguments(name)) return;
  // Builders write such a union for every optional key.
  const isBareUnion = name === 'ANY_OF' && Array.isArray(soleMember(args, '$'));
  if (!isBareUnion) assertByGrammar(name, args, typeset, index);
}

/** True of the commonest types that do, which so need no look-up. */
export function takesAnyArguments(name: unknown): boolean {
  return (
    name === 'OBJECT' ||
    name === 'STRING' ||
    name === 'INT' ||
    name === 'FINITE' ||
    name === 'ARRAY' ||
    name === 'SAFE_INT'
  );
}

function assertByGrammar(
  name: string,
  args: Args | undefined,
  typeset: unknown,
  index?: number,
): void {
  const grammar = getOwn<TypeGrammar>(GRAMMAR, name);
  if (grammar === undefined) {
    const where = { culprit: typeset, path: pathTo(index), word: name };
    throw new TypesetFault('unknown_type', `${glimpse(name)} is not a type`, where);
  }
  const { args: known, needs } = grammar;
  if (known !== undefined && args !== undefined) {
    for (const word of Object.keys(args)) {
      if (known.includes(word) || COMMON_ARGS.includes(word)) continue;
      const where = { culprit: typeset, path: [(index as number) + 1, word], word, type: name };
      throw new TypesetFault(
        'unknown_argument',
        `${name} takes no argument ${glimpse(word)}`,
        where,
      );
    }
  }
  for (const key in needs) {
    if (NEEDS[needs[key]](args?.[key])) continue;
    const where = { culprit: typeset, path: pathTo(index) };
    throw new TypesetFault('malformed', `${name} needs a ${needs[key]} as "${key}"`, where);
  }
}

const pathTo = (index: number | undefined): Path => (index === undefined ? [] : [index]);

export function isShapeType(type: unknown): boolean {
  return (
    type === 'OBJECT' || type === 'PLAIN_OBJECT' || type === 'CLASS_OBJECT' || type === 'ANY_OBJECT'
  );
}

/** Whether a type hands the value itself, not its members, to the typesets it holds. */
export function isWrapperType(type: TypeName): boolean {
  return (
    type === 'ANY_OF' || type === 'ALL_OF' || type === 'NOT' || type === 'SCOPE' || type === 'REF'
  );
}
