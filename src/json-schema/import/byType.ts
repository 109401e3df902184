import { FORMATS } from '../../predicate/format/formats';
import { isRegexSource } from '../../predicate/format/text';
import { regexOf } from '../../typeset/rules/regex';
import { allOf, bounded, ownIfNeeded, typed } from '../../typeset/syntax/build';
import { glimpse } from '../../typeset/syntax/print';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import { tolerantly } from '../../typeset/syntax/TypesetFault';
import type { JsonSchema } from '../dialect';
import { ANYTHING, optional } from './compose';
import type { JsonType } from './keywords';
import { cannotImport, type Importer, type Located } from './Located';

/** The typeset for the values of one JSON type. `at.schema` holds only checked keywords. */
type Translate = (at: Located<JsonSchema>, importer: Importer) => Typeset;

type Numbers = Readonly<Record<string, number | undefined>>;

const compile = (source: string, flags: string): RegExp | undefined =>
  tolerantly(() => regexOf(source, flags));

const string: Translate = (at, { assertsFormats }) => {
  const { minLength: min = 0, maxLength: max } = at.schema as Numbers;
  const { pattern, format: name } = at.schema as Record<string, string | undefined>;
  const format = assertsFormats ? name : undefined;
  if (format !== undefined && !Object.hasOwn(FORMATS, format))
    cannotImport(at, 'format', `${glimpse(format)} is not supported`);
  const lengths = { min, max, codePoints: min > 1 || max !== undefined || undefined };
  if (!pattern) return bounded('STRING', { ...lengths, format });

  // Many schemas in use have escapes, such as `\-`, that only a regex without `u` allows.
  const expFlags = isRegexSource(pattern) ? 'u' : undefined;
  if (!compile(pattern, expFlags ?? '')) cannotImport(at, 'pattern', 'it is no regular expression');
  const matching = typed('STRING', { exp: pattern, expFlags, format });
  return min === 0 && max === undefined ? matching : allOf([bounded('STRING', lengths), matching]);
};

function numeric(type: 'FINITE' | 'INT', { schema }: Located<JsonSchema>): Typeset {
  const {
    minimum,
    maximum,
    exclusiveMinimum: gt,
    exclusiveMaximum: lt,
    multipleOf,
  } = schema as Numbers;
  const min = type === 'INT' && minimum ? Math.ceil(minimum) + 0 : minimum;
  const max = type === 'INT' && maximum ? Math.floor(maximum) : maximum;
  return bounded(type, { min, max, gt, lt, multipleOf });
}

/** The typeset for a keyword that may be absent; undefined if it constrains nothing. */
function constraintAt(
  at: Located<JsonSchema>,
  keyword: string,
  importer: Importer,
): Typeset | undefined {
  const typeset = at.schema[keyword] === undefined ? ANYTHING : importer.typesetAt(at, keyword);
  return typeset === ANYTHING ? undefined : typeset;
}

function contains(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { minContains = 1, maxContains } = at.schema as Numbers;
  if (at.schema.contains === undefined) return [];
  if (maxContains !== undefined) cannotImport(at, 'maxContains', 'it is not supported');
  if (minContains > 1) cannotImport(at, 'minContains', 'only 0 and 1 are supported');
  if (minContains === 0) return [];
  const hasNone = typed('ARRAY', { $: typed('NOT', { $: importer.typesetAt(at, 'contains') }) });
  return [typed('NOT', { $: hasNone, message: 'expected at least one matching item' })];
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

function withKeys(entries: [string, Typeset][], args: Args = {}): Typeset {
  const $ = Object.fromEntries(entries);
  return typed('OBJECT', { $, own: ownIfNeeded($), ...args });
}

function dependencies(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((keyword) =>
    Object.entries(at.schema[keyword] ?? {}).map(([key, need]) => {
      const then = Array.isArray(need)
        ? withKeys(need.map((name) => [name, ANYTHING]))
        : importer.typesetAt(at, keyword, key);
      return typed('ANY_OF', { $: [withKeys([[key, 'UNDEFINED']]), then] });
    }),
  );
}

const object: Translate = (at, importer) => {
  const { schema } = at;
  const { minProperties: min, maxProperties: max } = schema as Numbers;
  const sources = Object.keys(schema.patternProperties ?? {});
  const regexes = sources.map(
    (source) =>
      compile(source, 'u') ??
      cannotImport(
        at,
        'patternProperties',
        `${glimpse(source)} is no regular expression under the "u" flag`,
      ),
  );
  const others = constraintAt(at, 'additionalProperties', importer);
  const $names = constraintAt(at, 'propertyNames', importer);
  const required = new Set(schema.required as string[] | undefined);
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
    const patterns = sources.map((source) => [
      source,
      importer.typesetAt(at, 'patternProperties', source),
    ]);
    const $patterns = sources.length > 0 ? Object.fromEntries(patterns) : undefined;
    parts.push(withKeys(entries, { exact, $patterns, $rest: exact ? undefined : others, $names }));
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
