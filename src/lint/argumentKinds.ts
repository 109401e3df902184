import type { TypeName } from '../typeset/syntax/Typeset';
import { isFlag, isText } from './argumentNames';

type Kinds = Readonly<Record<string, string>>;

const SIZE = 'a number of at least 0';
const REGEX = 'a RegExp or its non-empty source';
const FUNCTION = 'a function';

/** What an argument must be, unless its type says otherwise. */
const BY_NAME: Kinds = {
  message: 'a string, or strings by the names of rules',
  meta: 'an object of JSON values',
  defaultFrom: FUNCTION,
  transform: FUNCTION,
  preprocess: FUNCTION,
  codec: '{ $, decode, encode }',
  length: SIZE,
  min: SIZE,
  max: SIZE,
  arity: SIZE,
  gt: 'a number',
  lt: 'a number',
  multipleOf: 'a positive number',
  exp: REGEX,
  keyExp: REGEX,
  partial: 'a non-empty string',
  version: 'a UUID version (0 to 8, or 15), or a list of them',
  schemes: 'a non-empty list of URL schemes, such as "https"',
  case: '"lower" or "upper"',
  kind: '"async", "generator" or "asyncGenerator"',
  mime: 'a media type such as "image/png" or "image/*", or a list of them',
  ctor: 'a class',
  blame: 'the index of a branch, or "all"',
  $patterns: 'typesets by regex',
};

const choices = (kind: string): Kinds => ({ oneOf: `${kind}, or a non-empty list of them` });
const bounded = (kind: string): Kinds => ({ ...choices(kind), min: kind, max: kind });

const kindsOf = (type: TypeName): Kinds | undefined =>
  (
    ({
      STRING: choices('a string'),
      SYMBOL: choices('a symbol'),
      NUMBER: bounded('a number'),
      FINITE: bounded('a finite number'),
      INT: bounded('an integer'),
      SAFE_INT: bounded('a safe integer'),
      FLOAT: bounded('a number with a fraction (FINITE takes whole ones too)'),
      BIGINT: bounded('a bigint or its digits'),
      DATE: bounded('ISO text or milliseconds'),
      BINARY: { oneOf: 'a class name such as "Uint8Array", or a list of them' },
      LITERAL: { oneOf: 'a list of JSON values' },
    }) as Partial<Record<TypeName, Kinds>>
  )[type];

/** What a known argument must be, in words. */
export function kindOfArgument(type: TypeName, name: string): string {
  if (isFlag(name)) return 'true or false';
  return isText(name) ? 'a string' : (kindsOf(type)?.[name] ?? BY_NAME[name] ?? 'a typeset');
}
