import { isObject } from '../../predicate/objects';
import type { JsonSchema } from '../dialect';
import type { Importer } from './Importer';
import { identityOf, type Located } from './Located';

/** A schema, and those that its value must pass as well, through `$ref` and `allOf`. */
function schemasOfValue(start: Located, { references }: Importer): Located<JsonSchema>[] {
  const found = new Map<string, Located<JsonSchema>>();
  const add = (at: Located): unknown =>
    isObject(at.schema) && found.set(identityOf(at), at as Located<JsonSchema>);
  add(start);
  for (const at of found.values()) {
    const { $ref, allOf } = at.schema;
    if (typeof $ref === 'string') references.targetsOf({ ...at, schema: { $ref } }).forEach(add);
    if (Array.isArray(allOf)) allOf.forEach((_, i) => add(references.descend(at, ['allOf', i])));
  }
  return [...found.values()];
}

/** The keys that the option `side` does not require of an object, by its schema and those around it. */
export function keysOfOtherSide(at: Located<JsonSchema>, importer: Importer): readonly string[] {
  const { side, references } = importer;
  if (side === undefined) return [];
  const mark = side === 'request' ? 'readOnly' : 'writeOnly';
  const marked = schemasOfValue(at, importer).flatMap((each) =>
    Object.keys(isObject(each.schema.properties) ? each.schema.properties : {}).filter((key) =>
      schemasOfValue(references.descend(each, ['properties', key]), importer).some(
        ({ schema }) => schema[mark] === true,
      ),
    ),
  );
  return [...(at.keysOfOtherSide ?? []), ...marked];
}
