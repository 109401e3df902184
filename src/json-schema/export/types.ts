import { matchesType } from '../../impl/nodes';
import { isAnyObject } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import { schemaIn } from '../../typeset/syntax/foreign';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { TypeName } from '../../typeset/syntax/Typeset';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import {
  allOf,
  enumOf,
  flatten,
  never,
  not,
  nullOnly,
  sideBySide,
  typedEnumOf,
  unionOn,
} from './combine';
import { arraySchema, hashMapSchema, shapeSchema, tupleSchema } from './containers';
import { containsSchema } from './contains';
import { exactKeySchemas } from './exactKeys';
import type { Exporter } from './Exporter';
import { foreignSchema } from './foreign';
import { mergedShapes } from './mergedShapes';
import { fileSchema, numberSchema, stringSchema } from './scalars';
import { asStrict } from './strict';
import { isChanged, isCoded, leadsToCoding, pipeOf, schemasTogether } from './sides';

type Export<Type extends TypeName> = (type: Alternative<Type>, exporter: Exporter) => JsonSchema;

const notJson = (type: Alternative, exporter: Exporter): JsonSchema =>
  exporter.cannotSay(type, `the type ${type.type}`) ?? {};

/** A type that is not JSON, but that a read converts from text. */
const asText =
  (keywords: JsonSchema) =>
  (type: Alternative, exporter: Exporter): JsonSchema => {
    if (exporter.io !== 'input' || !exporter.converts(type)) return notJson(type, exporter);
    exporter.loosen(type.node);
    const { oneOf } = type.rules as { oneOf?: readonly unknown[] };
    return { type: 'string', ...(oneOf ? { enum: oneOf.map(String) } : keywords) };
  };

const link = ({ item }: Alternative, exporter: Exporter): JsonSchema =>
  exporter.schemaOf(item as Node);

/** Told that a listed value is an object or a list, Fastify's serializer would write it by no schema, as empty. */
function choicesOn({ io, target }: Exporter, values: readonly unknown[]): JsonSchema {
  return io === 'output' && values.some(isAnyObject)
    ? enumOf(values, target)
    : typedEnumOf(values, target);
}

function literalSchema(type: Alternative<'LITERAL'>, exporter: Exporter): JsonSchema {
  const values = type.rules.oneOf.filter((one) => one !== undefined);
  if (values.every((one) => isDeepJson(one, MAX_DEPTH))) return choicesOn(exporter, values);
  return exporter.cannotSay(type, 'a literal that is not JSON', 'oneOf') ?? {};
}

function allOfSchema(type: Alternative<'ALL_OF'>, exporter: Exporter): JsonSchema {
  const merged = mergedShapes(type, exporter);
  if (merged) return merged;
  const branches = exporter.io
    ? schemasTogether(type.list, exporter)
    : type.list.map((node) => exporter.schemaOf(node));
  const flat = flatten(branches);
  // A scalar has no keys to be exact about.
  if (flat?.type !== undefined) return flat;
  // An output has no other keys, and Fastify's serializer would take the rule that says so for all of the object.
  const closes = type.rules.exact && exporter.io !== 'output';
  if (type.rules.exact && !closes) exporter.loosen(type.node);
  if (closes) return allOf([...branches, ...exactKeySchemas(type, exporter)]);
  return sideBySide(branches) ?? allOf(branches);
}

// A schema that takes too much would make `not` and `oneOf` take too little, so those give way.

function anyOfSchema({ rules, list }: Alternative<'ANY_OF'>, exporter: Exporter): JsonSchema {
  const branches = list.map((node) => exporter.schemaOf(node));
  const isExclusive =
    rules.exclusive &&
    list.length > 1 &&
    !list.some((node) => exporter.isLoose(node) || isChanged(node, exporter));
  return isExclusive ? { oneOf: branches } : unionOn(exporter.io, branches, exporter.target);
}

function notSchema(type: Alternative<'NOT'>, exporter: Exporter): JsonSchema {
  const schema = link(type, exporter.checking);
  return exporter.isLoose(type.item as Node) ? {} : not(schema);
}

const EXPORTS: { readonly [Type in TypeName]: Export<Type> } = {
  ANY: () => ({}),
  JSON: () => ({}),
  UNDEFINED: never,
  NULL: (_type, { target }) => nullOnly(target),
  BOOLEAN: () => ({ type: 'boolean' }),
  STRING: stringSchema,
  NUMBER: numberSchema,
  FINITE: numberSchema,
  INT: numberSchema,
  SAFE_INT: numberSchema,
  FLOAT: numberSchema,
  LITERAL: literalSchema,
  ARRAY: arraySchema,
  TUPLE: tupleSchema,
  HASH_MAP: hashMapSchema,
  ANY_OBJECT: shapeSchema,
  OBJECT: shapeSchema,
  PLAIN_OBJECT: shapeSchema,
  ANY_OF: anyOfSchema,
  ALL_OF: allOfSchema,
  NOT: notSchema,
  SCOPE: link,
  REF: link,
  CLASS_OBJECT: notJson,
  INSTANCE: notJson,
  SYMBOL: notJson,
  BIGINT: asText({ pattern: '^-?\\d+$' }),
  FUNCTION: notJson,
  REGEXP: notJson,
  DATE: asText({ format: 'date-time' }),
  ERROR: notJson,
  PROMISE: notJson,
  THENABLE: notJson,
  MAP: notJson,
  WEAK_MAP: notJson,
  SET: notJson,
  WEAK_SET: notJson,
  BINARY: notJson,
  ITERABLE: notJson,
  ASYNC_ITERABLE: notJson,
  SAME_AS: notJson,
  CUSTOM: (type, exporter) =>
    schemaIn(type.args) ? foreignSchema(type, exporter) : notJson(type, exporter),
  FILE: fileSchema,
  CONTAINS: containsSchema,
};

function codedSchema(type: Alternative, exporter: Exporter): JsonSchema {
  const pipe = pipeOf(type);
  if (pipe) return exporter.schemaOf(pipe);
  if (typeof type.args?.transform === 'function')
    return exporter.cannotSay(type, 'the output of a transform', 'transform') ?? {};
  const decoded = exporter.decodedOf(type);
  if (decoded) return exporter.checking.schemaOf(decoded);
  return exporter.cannotSay(type, 'the output of a codec that has no $', 'codec') ?? {};
}

/**
 * On the input side, a schema says what a client should send. So it has the type that a `preprocess` is to make, and
 * none of what a `fallback` would forgive.
 */
export function typeSchema(type: Alternative, exporter: Exporter): JsonSchema {
  if (type.pipe && !pipeOf(type)) exporter.leaveOutValidator(type.node);
  else if (type.pipe && exporter.io === 'input') exporter.loosen(type.node);
  const schema = ownSchema(type, exporter);
  if (exporter.options.strict) return asStrict(type, schema, exporter);
  const fallback = type.args?.fallback;
  if (exporter.io !== 'output' || fallback === undefined) return schema;
  if (!leadsToCoding(type.node) && matchesType(type, fallback, exporter.options)) return schema;
  if (!isDeepJson(fallback, MAX_DEPTH))
    return exporter.cannotSay(type, 'a fallback that is not JSON', 'fallback') ?? {};
  return unionOn(exporter.io, [schema, choicesOn(exporter, [fallback])], exporter.target);
}

function ownSchema(type: Alternative, exporter: Exporter): JsonSchema {
  if (exporter.io === 'output' && isCoded(type)) return codedSchema(type, exporter);
  return (EXPORTS[type.type] as (type: Alternative, exporter: Exporter) => JsonSchema)(
    type,
    exporter,
  );
}
