import { isDeepJson } from '../../predicate/primitives';
import { schemaIn } from '../../typeset/syntax/foreign';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { TypeName } from '../../typeset/syntax/Typeset';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { allOf, anyOf, enumOf, flatten, never, not, nullOnly } from './combine';
import { arraySchema, hashMapSchema, shapeSchema, tupleSchema } from './containers';
import { containsSchema } from './contains';
import { exactKeySchemas } from './exactKeys';
import type { Exporter } from './Exporter';
import { foreignSchema } from './foreign';
import { fileSchema, numberSchema, stringSchema } from './scalars';

type Export<Type extends TypeName> = (type: Alternative<Type>, exporter: Exporter) => JsonSchema;

const notJson = (type: Alternative, exporter: Exporter): JsonSchema =>
  exporter.cannotSay(type, `the type ${type.type}`) ?? {};

const link = ({ item }: Alternative, exporter: Exporter): JsonSchema =>
  exporter.schemaOf(item as Node);

function literalSchema(type: Alternative<'LITERAL'>, exporter: Exporter): JsonSchema {
  const values = type.rules.oneOf.filter((one) => one !== undefined);
  if (values.every((one) => isDeepJson(one, MAX_DEPTH))) return enumOf(values, exporter.target);
  return exporter.cannotSay(type, 'a literal that is not JSON', 'oneOf') ?? {};
}

function allOfSchema(type: Alternative<'ALL_OF'>, exporter: Exporter): JsonSchema {
  const branches = type.list.map((node) => exporter.schemaOf(node));
  const flat = flatten(branches);
  // A scalar has no keys to be exact about.
  if (flat?.type !== undefined) return flat;
  return allOf(type.rules.exact ? [...branches, ...exactKeySchemas(type, exporter)] : branches);
}

// A schema that takes too much would make `not` and `oneOf` take too little, so those give way.

function anyOfSchema({ rules, list }: Alternative<'ANY_OF'>, exporter: Exporter): JsonSchema {
  const branches = list.map((node) => exporter.schemaOf(node));
  const isExclusive =
    rules.exclusive && list.length > 1 && !list.some((node) => exporter.isLoose(node));
  return isExclusive ? { oneOf: branches } : anyOf(branches, exporter.target);
}

function notSchema(type: Alternative<'NOT'>, exporter: Exporter): JsonSchema {
  const schema = link(type, exporter);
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
  BIGINT: notJson,
  FUNCTION: notJson,
  REGEXP: notJson,
  DATE: notJson,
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

export function typeSchema(type: Alternative, exporter: Exporter): JsonSchema {
  return (EXPORTS[type.type] as (type: Alternative, exporter: Exporter) => JsonSchema)(
    type,
    exporter,
  );
}
