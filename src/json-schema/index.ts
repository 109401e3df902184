export type { JsonSchema } from './dialect';
export { toJsonSchema } from './export/toJsonSchema';
export { toOpenApi } from './export/toOpenApi';
export { fromJsonSchema } from './import/fromJsonSchema';
export { withJsonSchema } from './withJsonSchema';
