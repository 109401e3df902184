import { isStackOverflow } from '../../predicate/builtins';
import { isObject } from '../../predicate/objects';
import { either } from '../../result/describe';
import { glimpse } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import { cannotImport } from './cannotImport';
import { Defaults } from './Defaults';
import { type Dialect, dialectOf } from './dialects';
import { Documents, type OtherSchemas } from './Documents';
import { IMPORT_DRAFTS, type ImportDraft } from './keywords';
import type { Located } from './Located';
import { References } from './References';
import { type ImportSettings, Translation } from './Translation';

export interface FromJsonSchemaOptions {
  /** For a schema with no `$schema`. Default: `'draft-2020-12'`, with OpenAPI's `nullable`. */
  draft?: ImportDraft;
  /** Assert `format`, which is otherwise only a note. `'known'` passes over those that we lack. */
  formats?: boolean | 'known';
  /** The other documents that it refers to, by their URIs. Nothing is fetched. */
  schemas?: OtherSchemas;
  /** A `readOnly` key is not required of a request, nor a `writeOnly` one of a response. */
  side?: 'request' | 'response';
  /** Apply the keywords that real documents use outside their draft, as Ajv does. */
  lenient?: boolean;
}

/** Throws for an option that is not valid. */
export function assertImportOptions(options: FromJsonSchemaOptions | undefined): void {
  const { draft, formats, schemas, side, lenient = false } = options ?? {};
  if (draft !== undefined && !IMPORT_DRAFTS.includes(draft))
    throw new Error(`Invalid option draft: ${glimpse(draft)} is not ${either(IMPORT_DRAFTS)}`);
  if (typeof formats === 'string' && formats !== 'known')
    throw new Error(`Invalid option formats: ${glimpse(formats)} is not true, false or "known"`);
  if (side !== undefined && side !== 'request' && side !== 'response')
    throw new Error(`Invalid option side: ${glimpse(side)} is not "request" or "response"`);
  if (typeof lenient !== 'boolean')
    throw new Error('Invalid option lenient: expected true or false');
  if (schemas !== undefined && typeof schemas !== 'function' && !isObject(schemas))
    throw new Error('Invalid option schemas: expected an object of schemas, or a function');
}

/** The typeset for the schema that `find` locates. */
export function importSchema(
  references: References,
  options: FromJsonSchemaOptions | undefined,
  find: () => Located,
  api?: ImportSettings['api'],
): Typeset {
  const formats = options?.formats === 'known' ? 'known' : options?.formats === true;
  const defaults = new Defaults();
  const translate = (): Typeset =>
    new Translation(references, { formats, side: options?.side, api }, defaults).of(find());
  try {
    let typeset = translate();
    while (defaults.findRefused(typeset)) typeset = translate();
    return typeset;
  } catch (error) {
    if (isStackOverflow(error)) cannotImport({ path: [] }, undefined, 'it nests too deeply');
    throw error;
  }
}

/** Read as a schema, such a document has no keyword, and so would take everything. */
function isApiDocument(schema: unknown, { keywords }: Dialect): boolean {
  if (!isObject(schema) || typeof (schema.openapi ?? schema.swagger) !== 'string') return false;
  const isRule = (name: string): boolean =>
    Object.hasOwn(keywords, name) && name !== '$schema' && name !== 'definitions';
  return !Object.keys(schema).some(isRule);
}

/**
 * The typeset that takes exactly the JSON values that a schema does. It throws for a schema that
 * no typeset can say, and names the keyword and its place.
 * @example const user = compile(fromJsonSchema(JSON.parse(text)));
 */
/*#__NO_SIDE_EFFECTS__*/
export function fromJsonSchema(schema: unknown, options?: FromJsonSchemaOptions): Typeset {
  assertImportOptions(options);
  const dialect = dialectOf(options?.draft);
  if (isApiDocument(schema, dialect))
    cannotImport({ path: [] }, undefined, 'it is a whole OpenAPI document; use fromOpenApi');
  const references = new References(new Documents(options?.schemas), options?.lenient);
  return importSchema(references, options, () => references.open(schema, dialect));
}
