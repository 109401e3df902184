import { isObject } from '../validation/objects';
import type { Args, TypeName } from './Typeset';
import { glimpse, TypesetFault } from './TypesetFault';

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
  | 'binary';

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

export const COMMON_ARGS = ['message', 'title', 'description', 'default', 'brand', 'codec'];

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
  ANY_OF: { args: ['$', 'exclusive'], needs: { $: 'list' } },
  ALL_OF: { args: ['$'], needs: { $: 'list' } },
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
};

const BY_NAME: ReadonlyMap<string, TypeGrammar> = /*#__PURE__*/ new Map(
  /*#__PURE__*/ Object.entries(GRAMMAR),
);

/** Throws unless `name` is a type that can take `args`. `index` is its place in a list. */
export function assertType(name: string, args: Args | undefined, index?: number): void {
  const grammar = BY_NAME.get(name);
  if (grammar === undefined) throw faultAt(index, `${glimpse(name)} is not a type`);
  if (grammar.args !== undefined && args !== undefined) {
    for (const key in args) {
      if (grammar.args.includes(key) || COMMON_ARGS.includes(key)) continue;
      if (!Object.hasOwn(args, key)) continue;
      const path = [(index as number) + 1, key];
      throw new TypesetFault(`${name} takes no argument ${glimpse(key)}`, path);
    }
  }
  if (grammar.needs !== undefined) {
    for (const key in grammar.needs) {
      const need = grammar.needs[key];
      if (!Object.hasOwn(grammar.needs, key) || NEEDS[need](args?.[key])) continue;
      throw faultAt(index, `${name} needs a ${need} as its argument "${key}"`);
    }
  }
}

function faultAt(index: number | undefined, reason: string): TypesetFault {
  return new TypesetFault(reason, index === undefined ? [] : [index]);
}

export function isShapeType(type: unknown): boolean {
  return (
    type === 'OBJECT' || type === 'PLAIN_OBJECT' || type === 'CLASS_OBJECT' || type === 'ANY_OBJECT'
  );
}
