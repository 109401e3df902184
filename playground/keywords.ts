// The importer's own table, which the package does not export.
import { IMPORT_DRAFTS, type Keyword, keywordsOfDraft } from '../src/json-schema/import/keywords';
import { isObject } from '../src/predicate/objects';
import type { Path } from './Places';

/** Of every draft. Where drafts differ on a keyword, either form leads to the same subschemas. */
export const KEYWORDS = new Map<string, Keyword>(
  IMPORT_DRAFTS.flatMap((draft) => Object.entries(keywordsOfDraft(draft))),
);

/** Keywords of JSON Schema and OpenAPI that are not meant to check anything. */
const NOTES =
  /^(?:x-.*|content[A-Z].*|id|\$comment|\$vocabulary|title|description|default|examples?|deprecated|readOnly|writeOnly|discriminator|xml|components|externalDocs)$/;

/** The keywords of the draft that a schema names, or else those of every draft. */
export function keywordsOf(schema: unknown): ReadonlyMap<string, Keyword> {
  const address = isObject(schema) ? `${schema.$schema}`.replace('draft/', 'draft-') : '';
  const draft = IMPORT_DRAFTS.find((name) => address.includes(name));
  return draft ? new Map(Object.entries(keywordsOfDraft(draft))) : KEYWORDS;
}

/** The place of each key that is none of these keywords, and so checks nothing. */
export function unknownKeywords(
  schema: unknown,
  known: ReadonlyMap<string, Keyword>,
  path: Path = [],
): Path[] {
  if (!isObject(schema)) return [];
  return Object.entries(schema).flatMap(([name, member]) => {
    const form = known.get(name)?.form;
    if (form === undefined) return NOTES.test(name) ? [] : [[...path, name]];
    if (!form.includes('schema')) return [];
    const holdsSeveral = Array.isArray(member) || form.endsWith('by name');
    if (!holdsSeveral) return unknownKeywords(member, known, [...path, name]);
    return Object.entries(member ?? {}).flatMap(([key, each]) =>
      unknownKeywords(each, known, [...path, name, key]),
    );
  });
}
