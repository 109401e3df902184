import { isTypeset, types } from 'rtv-ts';

const KEYWORDS = [
  '$ref',
  'properties',
  'items',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'enum',
  'const',
  'pattern',
  'required',
];
const TYPES: readonly unknown[] = [
  'object',
  'array',
  'string',
  'number',
  'integer',
  'boolean',
  'null',
];

/** Whether pasted JSON is a JSON Schema. A typeset with a mistake in it is still a typeset. */
export function looksLikeJsonSchema(json: unknown): boolean {
  if (typeof json !== 'object' || json === null) return false;
  const schema = json as Record<string, unknown>;
  const text = JSON.stringify(schema);
  const namesOurTypes = types.$values.some((name) => text.includes(`"${name}"`));
  if (namesOurTypes && isTypeset(json, { deep: true })) return false;
  if (typeof schema.$schema === 'string' || TYPES.includes([schema.type].flat()[0])) return true;
  return !namesOurTypes && KEYWORDS.some((keyword) => keyword in schema);
}
