import { FORMATS } from '../../predicate/format/formats';
import { regexOf } from '../../typeset/rules/regex';
import { allOf, bounded, ownIfNeeded, typed } from '../../typeset/syntax/build';
import { glimpse } from '../../typeset/syntax/print';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { cannotImport } from './cannotImport';
import { ANYTHING, optional, unless } from './compose';
import type { JsonType } from './keywords';
import type { Importer } from './Importer';
import type { Located } from './Located';
import { keyPattern, patternArgs } from './patterns';
import { keysOfOtherSide } from './sides';

/** The typeset for the values of one JSON type. `at.schema` holds only checked keywords. */
type Translate = (at: Located<JsonSchema>, importer: Importer) => Typeset;

type Numbers = Readonly<Record<string, number | undefined>>;

/** The `format` of a schema, if it is to be asserted. */
export function assertedFormat(at: Located<JsonSchema>, { formats }: Importer): string | undefined {
  const name = at.schema.format as string | undefined;
  if (name === undefined || !(formats || at.dialect.assertsFormats)) return undefined;
  if (Object.hasOwn(FORMATS, name)) return name;
  return formats === 'known'
    ? undefined
    : cannotImport(
        at,
        'format',
        `${glimpse(name)} is not supported; pass formats: 'known' to pass over it`,
      );
}

const string: Translate = (at, importer) => {
  const { minLength: min = 0, maxLength: max } = at.schema as Numbers;
  const pattern = at.schema.pattern as string | undefined;
  const format = assertedFormat(at, importer);
  const lengths = { min, max, codePoints: min > 1 || max !== undefined || undefined };
  if (!pattern) return bounded('STRING', { ...lengths, format });

  const matching = typed('STRING', { ...patternArgs(at, pattern), format });
  return min === 0 && max === undefined ? matching : allOf([bounded('STRING', lengths), matching]);
};

function numeric(type: 'FINITE' | 'INT', { schema }: Located<JsonSchema>): Typeset {
  const { multipleOf } = schema as Numbers;
  // In draft 4, the exclusive keyword is a flag on the inclusive one.
  const limits = (bound: unknown, exclusive: unknown): (number | undefined)[] =>
    (exclusive === true
      ? [undefined, bound]
      : [bound, exclusive === false ? undefined : exclusive]) as number[];
  const [minimum, gt] = limits(schema.minimum, schema.exclusiveMinimum);
  const [maximum, lt] = limits(schema.maximum, schema.exclusiveMaximum);
  const min = type === 'INT' && minimum ? Math.ceil(minimum) + 0 : minimum;
  const max = type === 'INT' && maximum ? Math.floor(maximum) : maximum;
  return bounded(type, { min, max, gt, lt, multipleOf });
}

/** The typeset for a keyword that may be absent; undefined if it constrains nothing. */
export function constraintAt(
  at: Located<JsonSchema>,
  keyword: string,
  importer: Importer,
): Typeset | undefined {
  const typeset = at.schema[keyword] === undefined ? ANYTHING : importer.typesetAt(at, keyword);
  return typeset === ANYTHING ? undefined : typeset;
}

function contains(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { minContains = 1, maxContains } = at.schema as Numbers;
  if (at.schema.contains === undefined || (minContains === 0 && maxContains === undefined))
    return [];
  const min = minContains === 1 ? undefined : minContains;
  return [typed('CONTAINS', { $: importer.typesetAt(at, 'contains'), min, max: maxContains })];
}

const array: Translate = (at, importer) => {
  const { schema } = at;
  const { minItems: min, maxItems: max } = schema as Numbers;
  const unique = schema.uniqueItems || undefined;
  const [listKey, restKey] = Array.isArray(schema.items)
    ? ['items', 'additionalItems']
    : ['prefixItems', 'items'];
  const positions = schema[listKey] as unknown[] | undefined;
  const parts: Typeset[] = [];
  if (positions === undefined) {
    parts.push(bounded('ARRAY', { $: constraintAt(at, 'items', importer), min, max, unique }));
  } else {
    const $ = positions.map((_, i) => importer.typesetAt(at, listKey, i));
    const isClosed = schema[restKey] === false || max === $.length;
    const $rest = isClosed ? undefined : (constraintAt(at, restKey, importer) ?? ANYTHING);
    parts.push(typed('TUPLE', { $, $rest, min: min === $.length ? undefined : (min ?? 0) }));
    if (unique || (max !== undefined && max !== $.length))
      parts.push(typed('ARRAY', { max, unique }));
  }
  return allOf([...parts, ...contains(at, importer)]);
};

export function withKeys(entries: [string, Typeset][], args: Args = {}): Typeset {
  const $ = Object.fromEntries(entries);
  return typed('OBJECT', { $, own: ownIfNeeded($), ...args });
}

function dependencies(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((keyword) =>
    Object.entries(at.schema[keyword] ?? {}).map(([key, need]) => {
      const needed = (name: string): [string, Typeset] => [
        name,
        typed(ANYTHING, { message: { missing: `${name} is required with ${key}` } }),
      ];
      const then = Array.isArray(need)
        ? withKeys(need.map(needed))
        : importer.typesetAt(at, keyword, key);
      return unless(withKeys([[key, 'UNDEFINED']]), then);
    }),
  );
}

const object: Translate = (at, importer) => {
  const { schema } = at;
  const { minProperties: min, maxProperties: max } = schema as Numbers;
  const sources = Object.keys(schema.patternProperties ?? {});
  const regexes = sources.map((source) => regexOf(keyPattern(at, source), 'u'));
  const others = constraintAt(at, 'additionalProperties', importer);
  const $names = constraintAt(at, 'propertyNames', importer);
  const required = new Set(schema.required as string[] | undefined);
  for (const key of required.size > 0 ? keysOfOtherSide(at, importer) : []) required.delete(key);
  const entries = Object.keys(schema.properties ?? {}).map((key): [string, Typeset] => {
    const typeset = importer.typesetAt(at, 'properties', key);
    return [key, required.delete(key) ? typeset : optional(typeset)];
  });
  // Being in the shape must not free a key from `additionalProperties`.
  for (const key of required)
    entries.push([key, regexes.some((regex) => regex.test(key)) ? ANYTHING : (others ?? ANYTHING)]);

  const exact = schema.additionalProperties === false || undefined;
  const hasBounds = min !== undefined || max !== undefined;
  const parts: Typeset[] = [];
  if (entries.length > 0 || sources.length > 0 || $names || exact) {
    const patterns = new Map<string, Typeset>();
    for (const source of sources) {
      // Two may differ only in a needless escape.
      const key = keyPattern(at, source);
      const typeset = importer.typesetAt(at, 'patternProperties', source);
      patterns.set(key, patterns.has(key) ? allOf([patterns.get(key), typeset]) : typeset);
    }
    const $patterns = sources.length > 0 ? Object.fromEntries(patterns) : undefined;
    // A read strips other keys, unless the schema says that they are welcome.
    const $rest =
      schema.additionalProperties === undefined || exact ? undefined : (others ?? 'ANY');
    parts.push(withKeys(entries, { exact, $patterns, $rest, $names }));
    if (hasBounds) parts.push(typed('HASH_MAP', { min, max }));
  } else
    parts.push(others || hasBounds ? typed('HASH_MAP', { $values: others, min, max }) : 'OBJECT');
  return allOf([...parts, ...dependencies(at, importer)]);
};

export const BY_TYPE: Readonly<Record<JsonType, Translate>> = {
  string,
  number: (at) => numeric('FINITE', at),
  integer: (at) => numeric('INT', at),
  boolean: () => 'BOOLEAN',
  null: () => 'NULL',
  array,
  object,
};
