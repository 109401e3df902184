import { isObject } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import { MAX_DEPTH } from '../../typeset/syntax/limits';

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
  'a number or a boolean': (value: unknown) => Number.isFinite(value) || typeof value === 'boolean',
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
  // Only those that are referred to need be right.
  'an object of schemas by name': isObject,
  'schemas or lists of names by name': byName((value) => isSchema(value) || isNames(value)),
};

export const IMPORT_DRAFTS = [
  'draft-04',
  'draft-06',
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
] as const;
export type ImportDraft = (typeof IMPORT_DRAFTS)[number];

export interface Keyword {
  readonly form: keyof typeof FORMS;
  /** The one type of value that it constrains. */
  readonly on: JsonType | undefined;
  readonly vocabulary: string;
}

export type Keywords = Readonly<Record<string, Keyword>>;

/** OpenAPI 3.0 has the keywords of draft 4. */
type Since = 4 | 6 | 7 | 2019 | 2020;
type Row = readonly [
  names: string,
  form: Keyword['form'],
  on?: JsonType | undefined,
  since?: Since,
  until?: Since,
];

const ANY_TYPE = undefined;

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  core: [
    ['$ref $schema', 'a string'],
    ['$id', 'a string', ANY_TYPE, 6],
    ['$anchor', 'a string', ANY_TYPE, 2019],
    ['$recursiveRef', 'a string', ANY_TYPE, 2019, 2019],
    ['$recursiveAnchor', 'a boolean', ANY_TYPE, 2019, 2019],
    ['$dynamicAnchor $dynamicRef', 'a string', ANY_TYPE, 2020],
    ['$defs definitions', 'an object of schemas by name'],
  ],
  applicator: [
    ['allOf anyOf oneOf', 'a list of schemas'],
    ['not', 'a schema'],
    ['if then else', 'a schema', ANY_TYPE, 7],
    ['items', 'a schema or a list of schemas', 'array', 4, 2019],
    ['additionalItems', 'a schema', 'array', 4, 2019],
    ['items', 'a schema', 'array', 2020],
    ['prefixItems', 'a list of schemas', 'array', 2020],
    ['contains', 'a schema', 'array', 6],
    ['properties patternProperties', 'schemas by name', 'object'],
    ['additionalProperties', 'a schema', 'object'],
    ['propertyNames', 'a schema', 'object', 6],
    ['dependencies', 'schemas or lists of names by name', 'object', 4, 7],
    ['dependentSchemas', 'schemas by name', 'object', 2019],
  ],
  unevaluated: [['unevaluatedItems unevaluatedProperties', 'a schema', ANY_TYPE, 2019]],
  validation: [
    ['type', 'a type or a list of types'],
    ['enum', 'a list of JSON values'],
    ['const', 'a JSON value', ANY_TYPE, 6],
    ['pattern', 'a string', 'string'],
    ['minLength maxLength', 'a count', 'string'],
    ['minimum maximum', 'a number', 'number'],
    ['exclusiveMinimum exclusiveMaximum', 'a boolean', 'number', 4, 4],
    ['exclusiveMinimum exclusiveMaximum', 'a number', 'number', 6],
    ['multipleOf', 'a positive number', 'number'],
    ['minItems maxItems', 'a count', 'array'],
    ['uniqueItems', 'a boolean', 'array'],
    ['minContains maxContains', 'a count', 'array', 2019],
    ['minProperties maxProperties', 'a count', 'object'],
    ['required', 'a list of names', 'object'],
    ['dependentRequired', 'lists of names by name', 'object', 2019],
  ],
  format: [['format', 'a string', 'string']],
};

const keywordsByDraft = /*#__PURE__*/ new Map<ImportDraft, Keywords>();

export function keywordsOfDraft(draft: ImportDraft): Keywords {
  const known = keywordsByDraft.get(draft);
  if (known) return known;
  const isOpenApi = draft === 'openapi-3.0';
  const age = isOpenApi ? 4 : parseInt(draft.slice('draft-'.length), 10);
  const keywords: Record<string, Keyword> = {};
  for (const [vocabulary, rows] of Object.entries(ROWS)) {
    for (const [names, form, on, since = 4, until = Infinity] of rows) {
      if (age < since || age > until) continue;
      for (const name of names.split(' ')) keywords[name] = { form, on, vocabulary };
    }
  }
  if (isOpenApi) keywords.nullable = { form: 'a boolean', on: ANY_TYPE, vocabulary: 'core' };
  keywordsByDraft.set(draft, keywords);
  return keywords;
}

export function hasForm(value: unknown, { form }: Keyword): boolean {
  return FORMS[form](value);
}
