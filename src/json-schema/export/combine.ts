import { defined } from '../../predicate/objects';
import type { JsonSchema, Target } from '../dialect';
import type { Side } from './options';

const SCALARS: readonly unknown[] = ['string', 'number', 'integer', 'boolean'];

export const never = (): JsonSchema => ({ not: {} });

export const isEmpty = (schema: unknown): boolean => Object.keys(schema as object).length === 0;
const isNever = (schema: JsonSchema): boolean => schema.not !== undefined && isEmpty(schema.not);

export function enumOf(values: readonly unknown[], target: Target): JsonSchema {
  const unique = [...new Map(values.map((value) => [sortedJson(value), value])).values()];
  if (unique.length === 0) return never();
  return unique.length === 1 && target !== 'openapi-3.0' ? { const: unique[0] } : { enum: unique };
}

function sortedJson(value: unknown): string {
  const sort = (_key: string, part: unknown): unknown =>
    typeof part !== 'object' || part === null || Array.isArray(part)
      ? part
      : Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(value, sort);
}

export function nullOnly(target: Target): JsonSchema {
  return target === 'openapi-3.0' ? { enum: [null] } : { type: 'null' };
}

function isNullOnly(schema: JsonSchema, target: Target): boolean {
  return (
    JSON.stringify(Object.keys(schema).length === 1 && (schema.type ?? schema.enum)) ===
    JSON.stringify(Object.values(nullOnly(target))[0])
  );
}

const typesOf = ({ type }: JsonSchema): string[] => (type ? [type as string].flat() : []);

const valuesOf = (schema: JsonSchema): unknown[] | undefined =>
  'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);

function typeOfValue(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** An `enum` or a `const` with its `type`, which code generators and LLM providers go by. */
export function typedEnumOf(values: readonly unknown[], target: Target): JsonSchema {
  const all = new Set(values.map(typeOfValue));
  if (all.has('number')) all.delete('integer');
  const hasNull = all.delete('null');
  const types = [...all];
  if (types.length === 0) return hasNull ? nullOnly(target) : never();
  const choices = enumOf(values, target);
  if (target !== 'openapi-3.0') {
    if (hasNull) types.push('null');
    return { type: types.length === 1 ? types[0] : types, ...choices };
  }
  if (types.length > 1) return choices;
  const items = all.has('array') ? {} : undefined;
  return defined({ type: types[0], items, nullable: hasNull || undefined, ...choices });
}

/** The same schema with `null` let in, if that can be said in place. */
function nullable(schema: JsonSchema, target: Target): JsonSchema | undefined {
  const types = typesOf(schema);
  const hasLogic = ['not', 'anyOf', 'oneOf', '$ref', 'if'].some((keyword) => keyword in schema);
  const parts = (schema.allOf ?? []) as JsonSchema[];
  const arePatterns = parts.every((part) => Object.keys(part).join() === 'pattern');
  if (types.length === 0 || schema.type === 'null' || hasLogic || !arePatterns) return undefined;
  const { const: _, ...others } = schema;
  const values = valuesOf(schema);
  return {
    ...others,
    ...(target === 'openapi-3.0' ? { nullable: true } : { type: [...new Set([...types, 'null'])] }),
    ...(values && { enum: [...new Set([...values, null])] }),
  };
}

const NUMBER_KEYWORDS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
];

/** The keywords that values of any other type pass. */
const OWN_KEYWORDS: Readonly<Record<string, readonly string[] | undefined>> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: NUMBER_KEYWORDS,
  integer: NUMBER_KEYWORDS,
  array: ['items', 'prefixItems', 'additionalItems', 'minItems', 'maxItems', 'uniqueItems'],
  object: [
    'properties',
    'required',
    'patternProperties',
    'additionalProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
  ],
};

/** One `type` list, for branches of different types. A reader that coerces then leaves each as it is. */
function asTypeList(branches: readonly JsonSchema[]): JsonSchema | undefined {
  const types = branches.flatMap(typesOf);
  const kinds = types
    .filter((type) => type !== 'null')
    .map((type) => (type === 'integer' ? 'number' : type));
  const keepsToItsType = (schema: JsonSchema): boolean =>
    schema.type !== undefined &&
    Object.keys(schema).every(
      (key) => key === 'type' || typesOf(schema).some((type) => OWN_KEYWORDS[type]?.includes(key)),
    );
  if (new Set(kinds).size < kinds.length || !branches.every(keepsToItsType)) return undefined;
  return Object.assign({}, ...branches, { type: [...new Set(types)] });
}

/** One `enum`, for branches that only list values. */
function asEnum(branches: readonly JsonSchema[], target: Target): JsonSchema | undefined {
  const onlyLists = (schema: JsonSchema): boolean => {
    const values = valuesOf(schema);
    return values !== undefined && sortedJson(schema) === sortedJson(typedEnumOf(values, target));
  };
  if (!branches.every(onlyLists)) return undefined;
  return typedEnumOf(
    branches.flatMap((schema) => valuesOf(schema) ?? []),
    target,
  );
}

function unionOf(branches: readonly JsonSchema[], target: Target): JsonSchema | undefined {
  if (branches.length <= 1) return branches[0];
  return asEnum(branches, target) ?? (target === 'openapi-3.0' ? undefined : asTypeList(branches));
}

/** Branches for all the types of JSON need no `type`, as each keyword passes the types that it is not about. */
function withNoType(branches: readonly JsonSchema[], target: Target): JsonSchema | undefined {
  const others = branches.filter((schema) => !isNullOnly(schema, target));
  const { type, ...keywords } = (others.length < branches.length && asTypeList(others)) || {};
  const takesAll = ['string', 'number', 'boolean', 'object', 'array'].every((each) =>
    (type as string[] | undefined)?.includes(each),
  );
  return takesAll
    ? defined({
        ...keywords,
        items:
          isEmpty(keywords.items ?? {}) && !Array.isArray(keywords.items)
            ? undefined
            : keywords.items,
      })
    : undefined;
}

/** The union of a typeset's branches, as suits one side of a read, or a check. */
export function unionOn(
  io: Side | undefined,
  schemas: readonly JsonSchema[],
  target: Target,
): JsonSchema {
  const branches = schemas.filter((schema) => !isNever(schema));
  if (io !== 'output') return withNoType(branches, target) ?? anyOf(branches, target);
  // Under a list of types, Fastify's serializer takes a list for text, and never gets to the end of a map of itself.
  const union = anyOf(branches, target);
  const types = typesOf(union);
  const mixesList =
    types.includes('array') && types.some((type) => type !== 'array' && type !== 'null');
  const mayHoldItself =
    types.length > 1 && JSON.stringify(union.additionalProperties)?.includes('"$ref"');
  return mixesList || mayHoldItself ? { anyOf: branches } : union;
}

export function anyOf(schemas: readonly JsonSchema[], target: Target): JsonSchema {
  const branches = schemas.filter((schema) => !isNever(schema));
  if (branches.some(isEmpty)) return {};
  if (branches.length <= 1) return branches[0] ?? never();
  const others = branches.filter((schema) => !isNullOnly(schema, target));
  if (others.length === 0) return nullOnly(target);
  const union = unionOf(others, target);
  if (others.length === branches.length) return union ?? { anyOf: branches };
  const whole = union && nullable(union, target);
  if (whole) return whole;

  // A reader that coerces would turn `null` into the first scalar, so that one takes it as it is.
  const first = others.findIndex((schema) =>
    typesOf(schema).some((type) => SCALARS.includes(type)),
  );
  const taker = first < 0 ? undefined : nullable(others[first], target);
  return { anyOf: taker ? others.map((schema, i) => (i === first ? taker : schema)) : branches };
}

/** Keywords whose meaning depends on the others of their group. */
const GROUPS = [
  /^(?:properties|patternProperties|additionalProperties)$/,
  /^(?:items|prefixItems|additionalItems)$/,
  /^(?:contains|m(?:in|ax)Contains)$/,
  /^(?:minimum|maximum|exclusiveM)/,
];

/** One schema for several, if their keywords can stand side by side. Tools look no further than that. */
export function sideBySide(schemas: readonly JsonSchema[]): JsonSchema | undefined {
  const keys = schemas.flatMap((schema) => Object.keys(schema).filter((key) => key !== 'type'));
  const types = new Set(schemas.flatMap(({ type }) => (type ? JSON.stringify(type) : [])));
  const isInOne = (group: RegExp): boolean =>
    schemas.filter((schema) => Object.keys(schema).some((key) => group.test(key))).length <= 1;
  const fits =
    types.size === 1 &&
    new Set(keys).size === keys.length &&
    !keys.some((key) => /^(?:\$|unevaluated|nullable$|if$|then$|else$)/.test(key)) &&
    GROUPS.every(isInOne);
  return fits ? Object.assign({}, ...schemas) : undefined;
}

export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = schemas.filter((schema) => !isEmpty(schema));
  return branches.length > 1 ? { allOf: branches } : (branches[0] ?? {});
}

/** One schema for scalars of one type, unless their keywords conflict. Of two lengths, the tighter holds. */
export function flatten(schemas: readonly JsonSchema[]): JsonSchema | undefined {
  const branches = schemas.filter((schema) => !isEmpty(schema));
  const flat = new Map<string, unknown>();
  for (const schema of branches) {
    const isScalar =
      typesOf(schema).some((type) => SCALARS.includes(type)) && !typesOf(schema).includes('object');
    if (!isScalar || schema.nullable !== branches[0].nullable) return undefined;
    for (const [keyword, value] of Object.entries(schema)) {
      const known = flat.get(keyword);
      if (known === undefined || sortedJson(known) === sortedJson(value)) flat.set(keyword, value);
      else if (keyword === 'minLength' || keyword === 'maxLength') {
        const tighter = keyword === 'minLength' ? Math.max : Math.min;
        flat.set(keyword, tighter(known as number, value as number));
      } else return undefined;
    }
  }
  // These are two spellings of one keyword.
  return flat.has('const') && flat.has('enum') ? undefined : Object.fromEntries(flat);
}

export function not(schema: JsonSchema): JsonSchema {
  return isNever(schema) ? {} : { not: schema };
}

/** Adds keywords. Before draft 2020-12, those beside a `$ref` would be ignored. */
export function beside(schema: JsonSchema, keywords: JsonSchema, target: Target): JsonSchema {
  if (isEmpty(keywords)) return schema;
  const isShadowing = schema.$ref !== undefined && target !== 'draft-2020-12';
  return { ...(isShadowing ? { allOf: [schema] } : schema), ...keywords };
}
