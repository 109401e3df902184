import type { ForeignSchema } from '../../predicate/standardSchema';
import { schemaIn } from '../../typeset/syntax/foreign';
import type { Alternative } from '../../typeset/tree/Node';
import type { JsonSchema, Target } from '../dialect';
import type { Definition, Exporter } from './Exporter';

interface Convertible {
  readonly '~standard': {
    readonly jsonSchema?: { input(options: { target: Target }): JsonSchema };
  };
}

/** Moves the references within a document, for when it stands at `base` in another. */
function rebased(schema: JsonSchema, base: () => string): JsonSchema {
  const { $schema: _, ...bare } = schema;
  return JSON.parse(JSON.stringify(bare), (key, value) =>
    key === '$ref' && typeof value === 'string' && value[0] === '#'
      ? base() + value.slice(1)
      : value,
  );
}

/** The JSON Schema of a Standard Schema: one of ours, or one that is a Standard JSON Schema too. */
export function foreignSchema(type: Alternative, exporter: Exporter): JsonSchema {
  const schema = schemaIn(type.args) as ForeignSchema & Convertible;
  const { vendor, jsonSchema } = schema['~standard'];
  let exported: JsonSchema | undefined;
  try {
    exported = exporter.ofOurs(schema);
    if (exported === undefined) {
      // Other libraries leave out their refinements, and do not say so.
      exporter.loosen(type.node);
      exported = jsonSchema?.input({ target: exporter.target });
    }
  } catch (error) {
    return exporter.cannotSay(type, `the ${vendor} schema (${(error as Error).message})`) ?? {};
  }
  if (exported === undefined)
    return exporter.cannotSay(type, `the ${vendor} schema, which offers no JSON Schema,`) ?? {};

  let definition: Definition | undefined;
  const moved = rebased(exported, () => (definition ??= exporter.define('schema')).$ref);
  if (definition === undefined) return moved;
  definition.schema = moved;
  return { $ref: definition.$ref };
}
