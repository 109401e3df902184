import type { ForeignSchema } from '../../predicate/standardSchema';
import type { Args } from './Typeset';

// A Standard Schema is a user's function in all but name, so it is fully qualified as a `CUSTOM`
// type that carries the schema. The key is a symbol, which no stored typeset can have.

export const SCHEMA: unique symbol = /*#__PURE__*/ Symbol.for('rtv-ts.schema');

export function argsOfSchema(schema: ForeignSchema): Args {
  return { name: `${schema['~standard'].vendor} schema`, [SCHEMA]: schema };
}

export function schemaIn(args: Args | undefined): ForeignSchema | undefined {
  return (args as { [SCHEMA]?: ForeignSchema } | undefined)?.[SCHEMA];
}
