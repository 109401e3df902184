export type { JsonSchema } from './dialect';
export { toJsonSchema } from './export/toJsonSchema';
export { fromJsonSchema } from './import/fromJsonSchema';
export { withJsonSchema } from './withJsonSchema';
