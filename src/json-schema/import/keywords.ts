import { getOwn, isObject } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { Draft, JsonSchema } from '../dialect';
import { cannotImport, type Located } from './Located';

export const JSON_TYPES = [
  'string',
  'number',
  'integer',
  'boolean',
  'object',
  'array',
  'null',
] as const;
export type JsonType = (typeof JSON_TYPES)[number];

const isText = (value: unknown): boolean => typeof value === 'string';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isObject(value);
const isSchemas = (value: unknown): boolean => Array.isArray(value) && value.every(isSchema);
const isData = (value: unknown): boolean => isDeepJson(value, MAX_DEPTH) === true;
const byName = (test: (value: unknown) => boolean) => (value: unknown) =>
  isObject(value) && Object.values(value).every(test);

const FORMS = {
  'a string': isText,
  'a boolean': (value: unknown) => typeof value === 'boolean',
  'a number': Number.isFinite,
  'a positive number': (value: unknown) => Number.isFinite(value) && (value as number) > 0,
  'a count': (value: unknown) => Number.isInteger(value) && (value as number) >= 0,
  'a JSON value': isData,
  'a list of JSON values': (value: unknown) => Array.isArray(value) && isData(value),
  'a list of names': isNames,
  'lists of names by name': byName(isNames),
  'a type or a list of types': (value: unknown) =>
    [value].flat().every((type) => JSON_TYPES.includes(type as JsonType)),
  'a schema': isSchema,
  'a list of schemas': isSchemas,
  'a schema or a list of schemas': (value: unknown) => isSchema(value) || isSchemas(value),
  'schemas by name': byName(isSchema),
  'schemas or lists of names by name': byName((value) => isSchema(value) || isNames(value)),
};

export interface Keyword {
  readonly form: keyof typeof FORMS;
  /** The one type of value that it constrains. */
  readonly on?: JsonType | undefined;
}

const group = (
  on: JsonType | undefined,
  form: Keyword['form'],
  names: string,
): Record<string, Keyword> =>
  Object.fromEntries(names.split(' ').map((name) => [name, { form, on }]));

const COMMON = {
  ...group(undefined, 'a string', '$ref $id $schema'),
  ...group(undefined, 'a type or a list of types', 'type'),
  ...group(undefined, 'a JSON value', 'const'),
  ...group(undefined, 'a list of JSON values', 'enum'),
  ...group(undefined, 'a schema', 'not if then else'),
  ...group(undefined, 'a list of schemas', 'allOf anyOf oneOf'),
  ...group(undefined, 'schemas by name', '$defs definitions'),
  ...group('string', 'a string', 'pattern format'),
  ...group('string', 'a count', 'minLength maxLength'),
  ...group('number', 'a number', 'minimum maximum exclusiveMinimum exclusiveMaximum'),
  ...group('number', 'a positive number', 'multipleOf'),
  ...group('array', 'a count', 'minItems maxItems'),
  ...group('array', 'a boolean', 'uniqueItems'),
  ...group('array', 'a schema', 'contains'),
  ...group('object', 'a count', 'minProperties maxProperties'),
  ...group('object', 'a list of names', 'required'),
  ...group('object', 'a schema', 'additionalProperties propertyNames'),
  ...group('object', 'schemas by name', 'properties patternProperties'),
};

export const KEYWORDS: Readonly<Record<Draft, Readonly<Record<string, Keyword>>>> = {
  'draft-07': {
    ...COMMON,
    ...group('array', 'a schema or a list of schemas', 'items'),
    ...group('array', 'a schema', 'additionalItems'),
    ...group('object', 'schemas or lists of names by name', 'dependencies'),
  },
  'draft-2020-12': {
    ...COMMON,
    ...group(undefined, 'a string', '$anchor $dynamicAnchor $dynamicRef'),
    ...group('array', 'a schema', 'items unevaluatedItems'),
    ...group('array', 'a list of schemas', 'prefixItems'),
    ...group('array', 'a count', 'minContains maxContains'),
    ...group('object', 'a schema', 'unevaluatedProperties'),
    ...group('object', 'lists of names by name', 'dependentRequired'),
    ...group('object', 'schemas by name', 'dependentSchemas'),
  },
};

/** The keywords of a schema that its draft knows, each checked for its form. */
export function keywordsOf(
  at: Located<JsonSchema>,
  draft: Draft,
  isDraftGuessed: boolean,
): JsonSchema {
  const known: JsonSchema = {};
  for (const [name, value] of Object.entries(at.schema)) {
    const keyword = getOwn(KEYWORDS[draft], name);
    if (keyword && value !== undefined) {
      if (!FORMS[keyword.form](value))
        cannotImport(at, name, `in ${draft} it must be ${keyword.form}`);
      known[name] = value;
    } else if (!keyword && isDraftGuessed && Object.hasOwn(KEYWORDS['draft-07'], name)) {
      cannotImport(at, name, `it belongs to draft-07; say so with "$schema" or the option draft`);
    }
  }
  return known;
}
