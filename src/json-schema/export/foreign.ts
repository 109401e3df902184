import { escapeToken } from '../../predicate/escape';
import type { ForeignSchema } from '../../predicate/standardSchema';
import { schemaIn } from '../../typeset/syntax/foreign';
import type { Alternative } from '../../typeset/tree/Node';
import type { JsonSchema, Target } from '../dialect';
import type { Definition, Exporter } from './Exporter';
import type { Side } from './options';

interface Convertible {
  readonly '~standard': {
    readonly jsonSchema?: Record<Side, (options: { target: Target }) => JsonSchema>;
  };
}

export const isReader = (schema: object): boolean => 'tryRead' in schema;

/** A document as a part of ours. Its definitions join ours, as OpenAPI 3.0 has no nested ones. */
function embedded(document: JsonSchema, exporter: Exporter): JsonSchema {
  const { $schema: _, $defs, definitions, ...bare } = document;
  const moved = Object.entries({ $defs, definitions }).flatMap(([container, schemas]) =>
    Object.entries(schemas ?? {}).map(([name, schema]) => ({
      from: `#/${container}/${escapeToken(name)}`,
      to: exporter.define(name),
      schema,
    })),
  );
  let root: Definition | undefined;
  function move(ref: string): string {
    for (const { from, to } of moved) {
      const start = [from, encodeURI(from)].find((each) => `${ref}/`.startsWith(`${each}/`));
      if (start) return to.$ref + ref.slice(start.length);
    }
    return (root ??= exporter.define('schema')).$ref + ref.slice(1);
  }
  const rebased = (schema: unknown): JsonSchema =>
    JSON.parse(JSON.stringify(schema), (key, value) =>
      key === '$ref' && typeof value === 'string' && value[0] === '#' ? move(value) : value,
    );

  for (const { to, schema } of moved) to.schema = rebased(schema);
  const schema = rebased(bare);
  if (root === undefined) return schema;
  root.schema = schema;
  return { $ref: root.$ref };
}

/** The JSON Schema of a Standard Schema: one of ours, or one that is a Standard JSON Schema too. */
export function foreignSchema(type: Alternative, exporter: Exporter): JsonSchema {
  const schema = schemaIn(type.args) as ForeignSchema & Convertible;
  const { vendor, jsonSchema } = schema['~standard'];
  let exported: JsonSchema | undefined;
  try {
    exported = exporter.ofOurs(schema);
    // A reader's validators are left out.
    if (isReader(schema)) exporter.loosen(type.node);
    if (exported === undefined) {
      // Other libraries leave out their refinements, and do not say so.
      exporter.loosen(type.node);
      exported = jsonSchema?.[exporter.io ?? 'input']({ target: exporter.target });
    }
  } catch (error) {
    return exporter.cannotSay(type, `the ${vendor} schema (${(error as Error).message})`) ?? {};
  }
  if (exported === undefined)
    return exporter.cannotSay(type, `the ${vendor} schema, which offers no JSON Schema,`) ?? {};
  return embedded(exported, exporter);
}
