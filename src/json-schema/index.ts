export type { JsonSchema } from './dialect';
export { toJsonSchema } from './export/toJsonSchema';
export { toOpenApi } from './export/toOpenApi';
export { fromJsonSchema } from './import/fromJsonSchema';
export { fromOpenApi } from './import/fromOpenApi';
export { withJsonSchema } from './withJsonSchema';
