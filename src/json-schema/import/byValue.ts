import { verdictOf } from '../../impl/execute';
import { typed } from '../../typeset/syntax/build';
import type { List } from '../../typeset/syntax/parts';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { assertedFormat, BY_TYPE } from './byType';
import { eitherType } from './compose';
import { JSON_TYPES, type JsonType } from './keywords';
import type { Importer } from './Importer';
import type { Located } from './Located';

export const copyOfJson = <T>(data: T): T => JSON.parse(JSON.stringify(data));

function choices(values: List): Typeset {
  const isText = values.length > 0 && values.every((value) => typeof value === 'string');
  return typed(isText ? 'STRING' : 'LITERAL', { oneOf: copyOfJson(values) });
}

/** The types that a schema's value can have, if it or a schema around it says. */
export function typesOf({ schema, types }: Located<JsonSchema>): readonly JsonType[] | undefined {
  if (schema.type === undefined) return types;
  return [schema.type, schema.nullable ? 'null' : []].flat() as JsonType[];
}

/** `type`, `enum`, `const`, and the keywords that apply to one type each. */
export function byValue(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { schema, dialect } = at;
  const lists = ['const' in schema && [schema.const], schema.enum].filter(Array.isArray);
  const takesStrings = schema.type === undefined || [schema.type].flat().includes('string');
  const constrained = Object.keys(schema)
    .filter((name) => name !== 'format' || (takesStrings && assertedFormat(at, importer)))
    .some((name) => dialect.keywords[name].on !== undefined);
  if (schema.type === undefined && !constrained) return lists.map(choices);

  const named = new Set(typesOf(at) ?? JSON_TYPES);
  if (named.has('number')) named.delete('integer');
  const byType = eitherType([...named].map((type) => BY_TYPE[type](at, importer)));
  // Strings and numbers hold no references, so the listed values can be sifted here and now.
  const isScalar = !named.has('object') && !named.has('array');
  if (lists.length === 0 || (constrained && !isScalar)) return [byType, ...lists.map(choices)];
  return lists.map((values) => choices(values.filter((value) => verdictOf(value, byType, {}))));
}
