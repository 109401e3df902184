import type { TypeValidator } from '../run/TypeValidator';
import type { TypeName } from '../typeset/syntax/Typeset';
import { valAllOf } from '../validator/valAllOf';
import { valAny } from '../validator/valAny';
import { valAnyObject } from '../validator/valAnyObject';
import { valAnyOf } from '../validator/valAnyOf';
import { valArray } from '../validator/valArray';
import { valAsyncIterable } from '../validator/valAsyncIterable';
import { valBigInt } from '../validator/valBigInt';
import { valBinary } from '../validator/valBinary';
import { valBoolean } from '../validator/valBoolean';
import { valClassObject } from '../validator/valClassObject';
import { valContains } from '../validator/valContains';
import { valCustom } from '../validator/valCustom';
import { valDate } from '../validator/valDate';
import { valError } from '../validator/valError';
import { valFile } from '../validator/valFile';
import { valFinite } from '../validator/valFinite';
import { valFloat } from '../validator/valFloat';
import { valFunction } from '../validator/valFunction';
import { valHashMap } from '../validator/valHashMap';
import { valInstance } from '../validator/valInstance';
import { valInt } from '../validator/valInt';
import { valIterable } from '../validator/valIterable';
import { valJson } from '../validator/valJson';
import { valLiteral } from '../validator/valLiteral';
import { valMap } from '../validator/valMap';
import { valNot } from '../validator/valNot';
import { valNull } from '../validator/valNull';
import { valNumber } from '../validator/valNumber';
import { valObject } from '../validator/valObject';
import { valPlainObject } from '../validator/valPlainObject';
import { valPromise } from '../validator/valPromise';
import { valRef } from '../validator/valRef';
import { valRegExp } from '../validator/valRegExp';
import { valSafeInt } from '../validator/valSafeInt';
import { valSameAs } from '../validator/valSameAs';
import { valScope } from '../validator/valScope';
import { valSet } from '../validator/valSet';
import { valString } from '../validator/valString';
import { valSymbol } from '../validator/valSymbol';
import { valThenable } from '../validator/valThenable';
import { valTuple } from '../validator/valTuple';
import { valUndefined } from '../validator/valUndefined';
import { valWeakMap } from '../validator/valWeakMap';
import { valWeakSet } from '../validator/valWeakSet';

export const VALIDATORS: Readonly<Record<TypeName, TypeValidator>> = {
  ANY: valAny,
  NULL: valNull,
  STRING: valString,
  BOOLEAN: valBoolean,
  SYMBOL: valSymbol,
  NUMBER: valNumber,
  FINITE: valFinite,
  INT: valInt,
  SAFE_INT: valSafeInt,
  FLOAT: valFloat,
  FUNCTION: valFunction,
  REGEXP: valRegExp,
  DATE: valDate,
  ERROR: valError,
  PROMISE: valPromise,
  ARRAY: valArray,
  ANY_OBJECT: valAnyObject,
  OBJECT: valObject,
  PLAIN_OBJECT: valPlainObject,
  CLASS_OBJECT: valClassObject,
  HASH_MAP: valHashMap,
  MAP: valMap,
  WEAK_MAP: valWeakMap,
  SET: valSet,
  WEAK_SET: valWeakSet,
  JSON: valJson,
  UNDEFINED: valUndefined,
  BIGINT: valBigInt,
  LITERAL: valLiteral,
  TUPLE: valTuple,
  ANY_OF: valAnyOf,
  ALL_OF: valAllOf,
  NOT: valNot,
  SCOPE: valScope,
  REF: valRef,
  INSTANCE: valInstance,
  BINARY: valBinary,
  ITERABLE: valIterable,
  ASYNC_ITERABLE: valAsyncIterable,
  THENABLE: valThenable,
  SAME_AS: valSameAs,
  CUSTOM: valCustom,
  FILE: valFile,
  CONTAINS: valContains,
};
