import type { TypeName } from '../typeset/syntax/Typeset';

const SIZE = 'a number of at least 0';
const FLAG = 'true or false';
const TYPESET = 'a typeset';
const TEXT = 'a string';
const REGEX = 'a RegExp or its non-empty source';
const DATE = 'ISO text or milliseconds';
const BIGINT = 'a bigint or its digits';

type Kinds = Readonly<Record<string, string>>;

const numbers = (kind: string): Kinds => ({
  oneOf: `${kind}, or a non-empty list of them`,
  min: kind,
  max: kind,
  gt: 'a number',
  lt: 'a number',
  multipleOf: 'a positive number',
});
const SHAPE = {
  $: 'a shape',
  exact: FLAG,
  own: FLAG,
  $rest: TYPESET,
  $names: TYPESET,
  $patterns: 'typesets by regex',
};
const SIZES = { length: SIZE, min: SIZE, max: SIZE };
const KEYS = { keyExp: REGEX, keyFlags: TEXT };

export const COMMON_KINDS: Kinds = {
  message: 'a string, or strings by the names of rules',
  meta: 'an object of JSON values',
  title: TEXT,
  description: TEXT,
  brand: TEXT,
  default: 'any value',
  defaultFrom: 'a function',
  transform: 'a function',
  codec: '{ $, decode, encode }',
};

/** Each type's own arguments, and what each must be, in words. */
export const kindsOf = (type: TypeName): Kinds =>
  (
    ({
      ANY: {},
      NULL: {},
      UNDEFINED: {},
      BOOLEAN: {},
      REGEXP: {},
      ERROR: {},
      PROMISE: {},
      THENABLE: {},
      WEAK_MAP: {},
      WEAK_SET: {},
      ASYNC_ITERABLE: {},
      STRING: {
        exp: REGEX,
        expFlags: TEXT,
        oneOf: 'a string, or a non-empty list of them',
        min: SIZE,
        max: SIZE,
        partial: 'a non-empty string',
        format: TEXT,
        version: 'a UUID version (0 to 8, or 15), or a list of them',
        codePoints: FLAG,
        rule: TEXT,
        trim: FLAG,
        case: '"lower" or "upper"',
      },
      SYMBOL: { oneOf: 'a symbol, or a non-empty list of them' },
      NUMBER: numbers('a number'),
      FINITE: numbers('a finite number'),
      INT: numbers('an integer'),
      SAFE_INT: numbers('a safe integer'),
      FLOAT: numbers('a number with a fraction (FINITE takes whole ones too)'),
      BIGINT: { oneOf: `${BIGINT}, or a non-empty list of them`, min: BIGINT, max: BIGINT },
      FUNCTION: { kind: '"async", "generator" or "asyncGenerator"', arity: SIZE },
      DATE: { valid: FLAG, min: DATE, max: DATE },
      JSON: { deep: FLAG },
      BINARY: {
        oneOf: 'a class name such as "Uint8Array", or a list of them',
        min: SIZE,
        max: SIZE,
      },
      ARRAY: { $: TYPESET, ...SIZES, unique: FLAG },
      TUPLE: { $: 'a list of typesets', $rest: TYPESET, min: SIZE },
      ITERABLE: { $: TYPESET },
      ANY_OBJECT: SHAPE,
      OBJECT: SHAPE,
      PLAIN_OBJECT: SHAPE,
      CLASS_OBJECT: { ...SHAPE, ctor: 'a class' },
      HASH_MAP: { ...SIZES, ...KEYS, $values: TYPESET, deep: FLAG },
      MAP: { ...SIZES, ...KEYS, $keys: TYPESET, $values: TYPESET },
      SET: { ...SIZES, $values: TYPESET },
      LITERAL: { oneOf: 'a list of JSON values' },
      INSTANCE: { ctor: 'a class' },
      ANY_OF: { $: 'a list of typesets', exclusive: FLAG, blame: 'the index of a branch' },
      CONTAINS: { $: TYPESET, min: SIZE, max: SIZE },
      ALL_OF: { $: 'a list of typesets', exact: FLAG },
      NOT: { $: TYPESET },
      SCOPE: { $: TYPESET, $defs: 'typesets by name' },
      REF: { name: TEXT },
      SAME_AS: { name: TEXT },
      CUSTOM: { name: TEXT },
      FILE: {
        min: SIZE,
        max: SIZE,
        mime: 'a media type such as "image/png" or "image/*", or a list of them',
      },
    }) satisfies Record<TypeName, Kinds>
  )[type];

export const isFlagKind = (kind: string): boolean => kind === FLAG;
export const isTextKind = (kind: string): boolean => kind === TEXT;
