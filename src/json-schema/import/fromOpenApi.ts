import { isObject } from '../../predicate/objects';
import { glimpse } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { cannotImport } from './cannotImport';
import { type Dialect, dialectNamed, dialectOf, isModern } from './dialects';
import { Documents } from './Documents';
import { assertImportOptions, type FromJsonSchemaOptions, importSchema } from './fromJsonSchema';
import type { Located } from './Located';
import { References } from './References';

function dialectOfApi(document: unknown, documents: Documents): Dialect {
  const { openapi, swagger, jsonSchemaDialect } = isObject(document)
    ? document
    : ({} as JsonSchema);
  if (swagger === '2.0') return { ...dialectOf('openapi-3.0'), isSwagger: true };
  const version = /^3\.[01](?!\d)/.exec(typeof openapi === 'string' ? openapi : '')?.[0];
  const root = { path: [], document: undefined };
  if (!version)
    cannotImport(
      root,
      'openapi',
      `expected the version 3.0 or 3.1 as a string, or "swagger": "2.0", got ${glimpse(openapi)}`,
    );
  if (version === '3.0') return dialectOf('openapi-3.0');
  return typeof jsonSchemaDialect === 'string'
    ? dialectNamed(jsonSchemaDialect, root, documents)
    : dialectOf('draft-2020-12');
}

/**
 * A typeset for each of the `components.schemas` of an OpenAPI 3.0 or 3.1 document, or of the `definitions` of
 * Swagger 2.0. Each is made when it is first read, and throws then if it cannot be.
 * @example const { Pet } = fromOpenApi(JSON.parse(text));
 */
/*#__NO_SIDE_EFFECTS__*/
export function fromOpenApi(
  document: unknown,
  options?: Omit<FromJsonSchemaOptions, 'draft'>,
): Readonly<Record<string, Typeset>> {
  assertImportOptions(options);
  const documents = new Documents(options?.schemas);
  const references = new References(documents, options?.lenient);
  const dialect = dialectOfApi(document, documents);
  // The document is no schema: its own `$schema`, if any, is for editors.
  const { $schema: _, ...content } = document as JsonSchema;
  const root = references.open(content, dialect);
  const path = dialect.isSwagger ? ['definitions'] : ['components', 'schemas'];
  const schemas = path.reduce((part: unknown, key) => (part as JsonSchema)[key] ?? {}, content);
  if (!isObject(schemas))
    cannotImport({ path: path.slice(0, -1) }, path.at(-1), 'it must be schemas by name');
  const locate = (name: string): Located => references.descend(root, [...path, name]);

  const typesets = {};
  for (const name of Object.keys(schemas)) {
    // In 3.1, one may refer to another by its `$id` or an anchor.
    if (isModern(dialect)) {
      try {
        references.index(locate(name));
      } catch {
        // The same fault is met again, and thrown, when this one is read.
      }
    }
    let typeset: Typeset | undefined;
    const get = (): Typeset =>
      (typeset ??= importSchema(references, options, () => locate(name), path));
    Object.defineProperty(typesets, name, { get, enumerable: true });
  }
  return typesets;
}
