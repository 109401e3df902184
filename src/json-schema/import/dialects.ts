import { getOwn, isObject } from '../../predicate/objects';
import { glimpse } from '../../typeset/syntax/print';
import type { JsonSchema } from '../dialect';
import { cannotImport, type SchemaPlace } from './cannotImport';
import { type Documents, NO_ADDRESS, splitUri } from './Documents';
import { hasForm, type ImportDraft, type Keywords, keywordsOfDraft } from './keywords';

/** How the keywords of a schema are to be read. */
export interface Dialect {
  readonly draft: ImportDraft;
  readonly keywords: Keywords;
  /** Whether neither the schema nor the user named a draft. */
  readonly isGuessed?: boolean;
  /** Whether its metaschema says that `format` must hold. */
  readonly assertsFormats?: boolean;
  /** Whether the keywords beside a `$ref` count, whatever the draft. */
  readonly isLenient?: boolean;
  /** Whether it is Swagger 2.0, whose tools write `nullable` as `x-nullable`. */
  readonly isSwagger?: boolean;
}

/** Each without its scheme and its empty fragment, which real schemas write in every way. */
const DRAFTS_BY_URI: Readonly<Record<string, ImportDraft>> = {
  '//json-schema.org/draft-04/schema': 'draft-04',
  '//json-schema.org/draft-06/schema': 'draft-06',
  '//json-schema.org/draft-07/schema': 'draft-07',
  '//json-schema.org/schema': 'draft-07',
  '//json-schema.org/draft/2019-09/schema': 'draft-2019-09',
  '//json-schema.org/draft/2020-12/schema': 'draft-2020-12',
  '//spec.openapis.org/oas/3.1/dialect/base': 'draft-2020-12',
};

const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/(?:2019-09|2020-12)\/vocab\/([\w-]+)$/;

/** The dialect of a draft; or, without one, the latest draft with OpenAPI's `nullable`. */
export function dialectOf(draft: ImportDraft | undefined): Dialect {
  if (draft !== undefined) return { draft, keywords: keywordsOfDraft(draft) };
  const { nullable } = keywordsOfDraft('openapi-3.0');
  const keywords = { ...keywordsOfDraft('draft-2020-12'), nullable };
  return { draft: 'draft-2020-12', keywords, isGuessed: true };
}

/** The same dialect, with the rules of the other drafts that cannot be mistaken for one of its own. */
export function leniently(dialect: Dialect): Dialect {
  if (dialect.isLenient) return dialect;
  const others = (['openapi-3.0', 'draft-2019-09'] as const)
    .flatMap((draft) => Object.entries(keywordsOfDraft(draft)))
    .filter(([name]) => name[0] !== '$');
  const bound = { form: 'a number or a boolean', on: 'number', vocabulary: 'validation' } as const;
  const keywords = {
    ...Object.fromEntries(others),
    ...dialect.keywords,
    exclusiveMinimum: bound,
    exclusiveMaximum: bound,
  };
  return { ...dialect, keywords, isLenient: true };
}

export function isModern({ draft }: Dialect): boolean {
  return draft === 'draft-2019-09' || draft === 'draft-2020-12';
}

/** The dialect that a `$schema` names: a draft, or what a metaschema makes of one. */
export function dialectNamed(
  uri: string,
  at: SchemaPlace,
  documents: Documents,
  met: string[] = [],
): Dialect {
  const draft = getOwn(DRAFTS_BY_URI, uri.replace(/^https?:|#$/g, ''));
  if (draft) return dialectOf(draft);
  if (met.includes(uri) || /^https?:\/\/json-schema\.org\/draft-0[0-3]\//.test(uri))
    cannotImport(at, '$schema', `${JSON.stringify(uri)} is no draft that is supported`);
  const meta = documents.get(splitUri(uri, NO_ADDRESS)?.[0] ?? uri, at, '$schema');
  const { $schema, $vocabulary } = isObject(meta) ? meta : ({} as JsonSchema);
  const base = dialectNamed(typeof $schema === 'string' ? $schema : uri, at, documents, [
    ...met,
    uri,
  ]);
  return isObject($vocabulary) && isModern(base)
    ? withVocabularies(base.draft, $vocabulary, at)
    : base;
}

function withVocabularies(draft: ImportDraft, vocabularies: JsonSchema, at: SchemaPlace): Dialect {
  const names = new Set(['core']);
  for (const [uri, isRequired] of Object.entries(vocabularies)) {
    const name = VOCABULARY.exec(uri)?.[1];
    if (name) names.add(name);
    else if (isRequired)
      cannotImport(at, '$schema', `it needs the unknown vocabulary ${JSON.stringify(uri)}`);
  }
  const assertsFormats = names.has('format-assertion');
  if (assertsFormats || names.has('format-annotation')) names.add('format');
  if (draft === 'draft-2019-09' && names.has('applicator')) names.add('unevaluated');
  const inUse = Object.entries(keywordsOfDraft(draft)).filter(([, each]) =>
    names.has(each.vocabulary),
  );
  return { draft, keywords: Object.fromEntries(inUse), assertsFormats };
}

/** A schema with only the keywords that its dialect heeds, each checked for its form. */
export function heeded<
  At extends SchemaPlace & { readonly schema: unknown; readonly dialect: Dialect },
>(at: At): At & { readonly schema: JsonSchema } {
  const { schema, dialect } = at;
  if (!isObject(schema))
    cannotImport(at, undefined, `${glimpse(schema)} is neither an object nor a boolean`);
  // Until 2019, a `$ref` silenced the keywords beside it.
  const isOnlyRef = !isModern(dialect) && !dialect.isLenient && schema.$ref !== undefined;
  const known: JsonSchema = {};
  for (const [name, value] of Object.entries(isOnlyRef ? { $ref: schema.$ref } : schema)) {
    const keyword = getOwn(dialect.keywords, name);
    if (dialect.isSwagger && name === 'type' && value === 'file') known.type = 'string';
    else if (keyword && value !== undefined) {
      if (hasForm(value, keyword)) known[name] = value;
      else if (name !== 'nullable' || !dialect.isGuessed) {
        const hint = dialect.isGuessed
          ? '; for another draft, give "$schema" or the option draft'
          : '';
        cannotImport(at, name, `in ${dialect.draft} it must be ${keyword.form}${hint}`);
      }
    } else if (!keyword && dialect.isGuessed && Object.hasOwn(keywordsOfDraft('draft-07'), name)) {
      cannotImport(at, name, `it belongs to draft-07; say so with "$schema" or the option draft`);
    }
  }
  if (dialect.isSwagger && schema['x-nullable'] === true) known.nullable = true;
  return { ...at, schema: known };
}
