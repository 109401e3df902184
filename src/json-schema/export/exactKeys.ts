import { defined } from '../../predicate/objects';
import { type KeySource, knowsKey } from '../../predicate/unknownKeys';
import { keySourcesOf } from '../../typeset/rules/knownKeys';
import type { Args } from '../../typeset/syntax/Typeset';
import type { Alternative } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { allOf, anyOf, enumOf, isEmpty, never } from './combine';
import { canSayKeys } from './containers';
import type { Exporter } from './Exporter';
import { isRewritten } from './sides';

// `unevaluatedProperties` would go by the branches that matched, where a check goes by their tags,
// and the older targets lack it. So the keys are listed beside the branches.

/** Each subset of the branches with patterns that a tag can rule out is written out. */
const MAX_TAGGED_PATTERNS = 6;
/** A longer condition becomes a definition, since shared parts would repeat it exponentially. */
const MAX_INLINE = 500;

/** For each source, when it counts for a value that passes the branches. */
function conditionsOf(sources: readonly KeySource[], exporter: Exporter): JsonSchema[] {
  const { target } = exporter;
  function short(schema: JsonSchema): JsonSchema {
    if (JSON.stringify(schema).length <= MAX_INLINE) return schema;
    return { $ref: Object.assign(exporter.define('tags'), { schema }).$ref };
  }
  const known = new Map<number, JsonSchema>();
  function hasTags(index: number): JsonSchema {
    if (!known.has(index)) {
      const { tags, parts, isUnion } = sources[index];
      const own = tags.map(([key, values]) => ({
        properties: { [key]: enumOf(values, target) },
        required: [key],
      }));
      const inner = parts.map(hasTags);
      known.set(index, short(isUnion ? anyOf(inner, target) : allOf([...own, ...inner])));
    }
    return known.get(index) as JsonSchema;
  }

  const ways = sources.map((_, index): JsonSchema[] => (index === sources.length - 1 ? [{}] : []));
  const conditions: JsonSchema[] = [];
  for (let index = sources.length - 1; index >= 0; index--) {
    const { parts, isUnion } = sources[index];
    const condition = (conditions[index] = short(anyOf(ways[index], target)));
    const isChoice = isUnion && parts.length > 1;
    for (const part of parts)
      ways[part].push(isChoice ? allOf([condition, hasTags(part)]) : condition);
  }
  return conditions;
}

const keysAs = (keys: readonly string[], schema: JsonSchema): JsonSchema | undefined =>
  keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, schema])) : undefined;

/** The schemas that `exact` adds to the branches of an `ALL_OF`. All pass what is no object. */
export function exactKeySchemas(type: Alternative<'ALL_OF'>, exporter: Exporter): JsonSchema[] {
  const { target } = exporter;
  // A tag that a read fills, tidies or decodes rules nothing out on this side of it.
  const hasTags = !isRewritten(type.node, exporter);
  const sources = keySourcesOf(type.args as Args, type.node.scope).map((source) =>
    hasTags ? source : { ...source, tags: [] },
  );
  const conditions = conditionsOf(sources, exporter);
  const all = sources.map((source, index) => ({ ...source, when: conditions[index] }));
  const names = [...new Set(all.flatMap(({ keys }) => [...keys]))];

  // A key that is named must be absent, unless a source that knows it counts.
  const byCondition = new Map<string, string[]>();
  for (const name of names) {
    const whens = all.filter((source) => knowsKey(source, name)).map(({ when }) => when);
    const condition = JSON.stringify(anyOf(whens, target));
    byCondition.set(condition, [...(byCondition.get(condition) ?? []), name]);
  }
  const named = [...byCondition].map(([condition, keys]) =>
    anyOf([JSON.parse(condition), { properties: keysAs(keys, never()) }], target),
  );

  // Any other key must match a pattern of a source that counts.
  const isOpen = ({ patterns }: KeySource): boolean =>
    patterns.some(({ source }) => source === '^');
  const open = all.filter(isOpen).map(({ when }) => when);
  if (open.some(isEmpty)) return named;
  const patterned = all.filter((source) => source.patterns.length > 0 && !isOpen(source));
  if (patterned.length > 0 && !canSayKeys(type, 'exact', exporter)) return named;
  const tagged = patterned.filter(({ when }) => !isEmpty(when));
  if (tagged.length > MAX_TAGGED_PATTERNS) {
    const what = `more than ${MAX_TAGGED_PATTERNS} tagged branches with $patterns`;
    return exporter.cannotSay(type, what, 'exact') ?? named;
  }
  let subsets = [patterned.filter(({ when }) => isEmpty(when))];
  for (const source of tagged) subsets = subsets.flatMap((subset) => [subset, [...subset, source]]);
  const closed = subsets.map((subset) => {
    const patterns = subset.flatMap((each) => each.patterns.map(({ source }) => source));
    const keys = defined({
      properties: keysAs(names, {}),
      patternProperties: keysAs(patterns, {}),
      additionalProperties: false,
    });
    return allOf([...subset.map(({ when }) => when), keys]);
  });
  return [...named, anyOf([...open, ...closed], target)];
}
