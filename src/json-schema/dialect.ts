/** A JSON Schema object. */
export type JsonSchema = Record<string, unknown>;

export type ExportDraft = 'draft-2020-12' | 'draft-07';
export type Target = ExportDraft | 'openapi-3.0';

export const META_SCHEMAS: Readonly<Record<ExportDraft, string>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};
