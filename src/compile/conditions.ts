import {
  binaryKindOf,
  functionKindOf,
  isDate,
  isError,
  isMap,
  isPromise,
  isRegExp,
  isSet,
  isWeakMap,
  isWeakSet,
} from '../predicate/builtins';
import { isMultipleOf } from '../predicate/decimal';
import { hasMime, isFile } from '../predicate/file';
import { uuidVersionOf } from '../predicate/format/text';
import {
  isAnyObject,
  isClassObject,
  isInstance,
  isObject,
  isPlainObject,
} from '../predicate/objects';
import { countCodePoints, isFloat, isJson, isSymbol, matches } from '../predicate/primitives';
import { isAsyncIterable, isIterable, isThenable } from '../predicate/protocols';
import type { Bounds } from '../typeset/rules/bounds';
import type { NumberType } from '../typeset/rules/number';
import { type Qualifier, REQUIRED } from '../typeset/syntax/qualifiers';
import type { TypeName } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import { literal } from './literal';
import type { Unit } from './Unit';

/** Conditions that must all hold. A false or undefined one does not apply. */
type Tests = (string | false | undefined)[];

type Condition<Type extends TypeName> = (x: string, type: Alternative<Type>, unit: Unit) => Tests;

export function boundTests(measure: string, { min, max }: Bounds<number | bigint>): Tests {
  return [
    min !== undefined && `${measure}>=${literal(min)}`,
    max !== undefined && `${measure}<=${literal(max)}`,
  ];
}

export function regexTest(x: string, given: RegExp, unit: Unit): string {
  const { regex, maxLength } = unit.unrolled(given);
  const isStateful = regex.global || regex.sticky;
  const test = isStateful
    ? unit.call(matches, unit.ref(regex), x)
    : `${unit.ref(regex)}.test(${x})`;
  return maxLength === undefined ? test : `(${x}.length<=${literal(maxLength)}&&${test})`;
}

const by =
  (predicate: (value: unknown) => boolean) =>
  (x: string, _type: unknown, unit: Unit): Tests => [unit.call(predicate, x)];

const none = (): Tests => [];

/** `isObject`'s fast path, repeated in place so that each site learns its own objects' layout. */
export function objectKindOf(x: string, unit: Unit): string {
  return `(${x}.constructor===Object&&!Array.isArray(${x})||${unit.call(isObject, x)})`;
}

function objectTests(x: string, _type: unknown, unit: Unit): Tests {
  return [`typeof ${x}==="object"`, `${x}!==null`, objectKindOf(x, unit)];
}

function numberTests(x: string, { rules }: Alternative<NumberType>, unit: Unit): Tests {
  const { oneOf, gt, lt, multipleOf } = rules;
  return [
    oneOf && unit.isAmong(x, oneOf),
    ...boundTests(x, rules),
    gt !== undefined && `${x}>${literal(gt)}`,
    lt !== undefined && `${x}<${literal(lt)}`,
    multipleOf !== undefined && unit.call(isMultipleOf, x, literal(multipleOf)),
  ];
}

function stringTests(x: string, { rules, format }: Alternative<'STRING'>, unit: Unit): Tests {
  const { exp, oneOf, partial, version } = rules;
  return [
    oneOf
      ? unit.isAmong(
          x,
          oneOf.filter((one) => typeof one === 'string'),
        )
      : `typeof ${x}==="string"`,
    rules.nonEmpty && `${x}!==""`,
    exp && regexTest(x, exp, unit),
    ...boundTests(rules.codePoints ? unit.call(countCodePoints, x) : `${x}.length`, rules),
    partial !== undefined && `${x}.includes(${literal(partial)})`,
    format && unit.call(format, x, ...(rules.schemes ? [unit.ref(rules.schemes)] : [])),
    version && unit.isAmong(unit.call(uuidVersionOf, x), version),
  ];
}

/**
 * What each type asks of the value itself, members aside. The mapped type makes `tsc` point here
 * when a type is added.
 */
const CONDITIONS: { readonly [Type in TypeName]: Condition<Type> } = {
  ANY: none,
  NULL: (x) => [`${x}===null`],
  UNDEFINED: (x) => [`${x}===undefined`],
  BOOLEAN: (x) => [`typeof ${x}==="boolean"`],
  STRING: stringTests,
  SYMBOL: (x, { rules }, unit) => [
    unit.call(isSymbol, x),
    rules.oneOf && unit.isAmong(x, rules.oneOf),
  ],
  NUMBER: (x, type, unit) => [
    `typeof ${x}==="number"`,
    type.node.qualifier === REQUIRED && `${x}===${x}`,
    ...numberTests(x, type, unit),
  ],
  FINITE: (x, type, unit) => [`Number.isFinite(${x})`, ...numberTests(x, type, unit)],
  INT: (x, type, unit) => [`Number.isInteger(${x})`, ...numberTests(x, type, unit)],
  SAFE_INT: (x, type, unit) => [`Number.isSafeInteger(${x})`, ...numberTests(x, type, unit)],
  FLOAT: (x, type, unit) => [unit.call(isFloat, x), ...numberTests(x, type, unit)],
  BIGINT: (x, { rules }, unit) => [
    `typeof ${x}==="bigint"`,
    rules.oneOf && unit.isAmong(x, rules.oneOf),
    ...boundTests(x, rules),
  ],
  LITERAL: (x, { rules }, unit) => [unit.isAmong(x, rules.oneOf)],
  FUNCTION: (x, { rules: { kind, arity } }, unit) => [
    `typeof ${x}==="function"`,
    kind && `${unit.call(functionKindOf, x)}===${literal(kind)}`,
    arity !== undefined && `${x}.length===${literal(arity)}`,
  ],
  DATE: (x, { rules }, unit) => [
    unit.call(isDate, x),
    rules.valid && `!Number.isNaN(${x}.getTime())`,
    ...boundTests(`${x}.getTime()`, rules),
  ],
  BINARY: (x, { rules }, unit) => [
    `${unit.call(binaryKindOf, x)}!==undefined`,
    rules.oneOf && unit.isAmong(unit.call(binaryKindOf, x), rules.oneOf),
    ...boundTests(`${x}.byteLength`, rules),
  ],
  FILE: (x, { rules }, unit) => [
    unit.call(isFile, x),
    ...boundTests(`${x}.size`, rules),
    rules.mime && unit.call(hasMime, x, unit.ref(rules.mime)),
  ],
  INSTANCE: (x, { rules }, unit) => [unit.call(isInstance, x, unit.ref(rules.ctor))],
  REGEXP: /*#__PURE__*/ by(isRegExp),
  ERROR: /*#__PURE__*/ by(isError),
  PROMISE: /*#__PURE__*/ by(isPromise),
  THENABLE: /*#__PURE__*/ by(isThenable),
  WEAK_MAP: /*#__PURE__*/ by(isWeakMap),
  WEAK_SET: /*#__PURE__*/ by(isWeakSet),
  JSON: /*#__PURE__*/ by(isJson),
  ITERABLE: /*#__PURE__*/ by(isIterable),
  ASYNC_ITERABLE: /*#__PURE__*/ by(isAsyncIterable),
  ARRAY: (x, { rules }) => [`Array.isArray(${x})`, ...boundTests(`${x}.length`, rules)],
  TUPLE: (x, { rules }) => [`Array.isArray(${x})`, ...boundTests(`${x}.length`, rules)],
  MAP: (x, { rules }, unit) => [unit.call(isMap, x), ...boundTests(`${x}.size`, rules)],
  SET: (x, { rules }, unit) => [unit.call(isSet, x), ...boundTests(`${x}.size`, rules)],
  HASH_MAP: objectTests,
  OBJECT: objectTests,
  ANY_OBJECT: /*#__PURE__*/ by(isAnyObject),
  PLAIN_OBJECT: /*#__PURE__*/ by(isPlainObject),
  CLASS_OBJECT: (x, { rules: { ctor } }, unit) => [
    unit.call(isClassObject, x),
    ctor && unit.call(isInstance, x, unit.ref(ctor)),
  ],
  ANY_OF: none,
  ALL_OF: none,
  NOT: none,
  CONTAINS: (x) => [`Array.isArray(${x})`],
  SCOPE: none,
  REF: none,
  SAME_AS: none,
  CUSTOM: none,
};

export function allOf(tests: Tests): string {
  return `(${tests.filter(Boolean).join('&&') || 'true'})`;
}

export function conditionOf(x: string, alternative: Alternative, unit: Unit): string {
  const condition = CONDITIONS[alternative.type] as (
    x: string,
    type: Alternative,
    unit: Unit,
  ) => Tests;
  return allOf(condition(x, alternative, unit));
}

/** The condition under which a qualifier lets `x` through; undefined if it never does. */
export function admissionOf(x: string, qualifier: Qualifier): string | undefined {
  return { '!': undefined, '*': `${x}===null`, '?': `${x}===undefined||${x}===null`, '+': `!${x}` }[
    qualifier
  ];
}

export function leafConditionOf(x: string, { qualifier, alternatives }: Node, unit: Unit): string {
  if (qualifier === REQUIRED && alternatives.length === 1)
    return conditionOf(x, alternatives[0], unit);
  const tests = alternatives.map((each) => conditionOf(x, each, unit));
  return `(${[admissionOf(x, qualifier), ...tests].filter(Boolean).join('||')})`;
}
