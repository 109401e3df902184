import type { TypeName } from '../typeset/syntax/Typeset';
import type { Alternative } from '../typeset/tree/Node';
import { Body } from './Body';
import { conditionOf } from './conditions';
import {
  emitArray,
  emitContains,
  emitHashMap,
  emitIterable,
  emitMap,
  emitSet,
  emitTuple,
} from './emitCollections';
import {
  emitAllOf,
  emitAnyOf,
  emitJson,
  emitLink,
  emitLiteral,
  emitNot,
  emitSameAs,
} from './emitLogic';
import { emitShape } from './emitShape';
import type { CodeWriter } from './CodeWriter';

type Emitter<Type extends TypeName> = (body: Body, type: Alternative<Type>) => void;

/** What follows a type's condition. Undefined for a type whose condition is all there is. */
const EMITTERS: { readonly [Type in TypeName]: Emitter<Type> | undefined } = {
  ANY: undefined,
  NULL: undefined,
  UNDEFINED: undefined,
  STRING: undefined,
  BOOLEAN: undefined,
  SYMBOL: undefined,
  NUMBER: undefined,
  FINITE: undefined,
  INT: undefined,
  SAFE_INT: undefined,
  FLOAT: undefined,
  BIGINT: undefined,
  FUNCTION: undefined,
  REGEXP: undefined,
  DATE: undefined,
  ERROR: undefined,
  PROMISE: undefined,
  THENABLE: undefined,
  WEAK_MAP: undefined,
  WEAK_SET: undefined,
  INSTANCE: undefined,
  BINARY: undefined,
  ASYNC_ITERABLE: undefined,
  CUSTOM: undefined,
  FILE: undefined,
  ANY_OBJECT: emitShape,
  OBJECT: emitShape,
  PLAIN_OBJECT: emitShape,
  CLASS_OBJECT: emitShape,
  ARRAY: emitArray,
  TUPLE: emitTuple,
  ITERABLE: emitIterable,
  HASH_MAP: emitHashMap,
  MAP: emitMap,
  SET: emitSet,
  JSON: emitJson,
  LITERAL: emitLiteral,
  SAME_AS: emitSameAs,
  ANY_OF: emitAnyOf,
  ALL_OF: emitAllOf,
  NOT: emitNot,
  CONTAINS: emitContains,
  SCOPE: emitLink,
  REF: emitLink,
};

/** The body of the function for a type that is no leaf. */
export function writeType(writer: CodeWriter, type: Alternative, condition?: string): string {
  const body = new Body(writer, type);
  if (body.records) body.add('let t;');
  // A literal's condition compares by identity, which will not do for the objects that it has here.
  if (type.type !== 'LITERAL') body.require(condition ?? conditionOf('v', type, writer.unit));
  (EMITTERS[type.type] as (body: Body, type: Alternative) => void)(body, type);
  return body.lines.join('\n');
}
