import { defined } from '../predicate/objects';
import { isDeepJson } from '../predicate/primitives';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import type { JsonSchema, Target } from './dialect';

/**
 * The key of `meta` under which an import keeps the notes of an OpenAPI schema. Only `toOpenApi` writes them back, as
 * Ajv would refuse most of them in a JSON Schema.
 */
export const API_NOTES = '~openapi';

/** Starts the name of a definition that an import of OpenAPI has made for its own use, and that is no component. */
export const UNNAMED = '~part-';

export const isNamed = ({ name }: { readonly name: string | undefined }): boolean =>
  name !== undefined && !name.startsWith(UNNAMED);

const NOTE =
  /^(?:x-(?!nullable$).*|format|readOnly|writeOnly|deprecated|examples?|discriminator|xml|externalDocs|\$comment|content(?:MediaType|Encoding))$/;

/** Undefined if it has none. */
export function apiNotesOf(schema: JsonSchema): JsonSchema | undefined {
  const notes = Object.entries(schema).filter(
    ([name, value]) => NOTE.test(name) && isDeepJson(value, MAX_DEPTH),
  );
  return notes.length > 0 ? JSON.parse(JSON.stringify(Object.fromEntries(notes))) : undefined;
}

/** The notes as a version of OpenAPI spells them, whichever they came from. */
export function apiNotesFor(target: Target, notes: JsonSchema): JsonSchema {
  const { discriminator: tag } = notes;
  // Swagger 2.0 has only the name.
  const spelt =
    typeof tag === 'string' ? { ...notes, discriminator: { propertyName: tag } } : notes;
  if (target !== 'openapi-3.0') return spelt;
  const { examples, $comment, contentMediaType, contentEncoding, ...others } = spelt as JsonSchema;
  return defined({
    example: Array.isArray(examples) ? examples[0] : undefined,
    ...others,
    'x-examples': others['x-examples'] ?? examples,
    'x-comment': others['x-comment'] ?? $comment,
    'x-contentMediaType': contentMediaType,
    'x-contentEncoding': contentEncoding,
  });
}
