import { matchesNode } from '../../impl/nodes';
import { defined, type Dictionary } from '../../predicate/objects';
import { matches } from '../../predicate/primitives';
import { takesUndefined } from '../../typeset/tree/absence';
import type { Alternative, Node, ShapeType } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { unionOn } from './combine';
import type { Exporter } from './Exporter';
import { patternOf, sizeKeywords } from './scalars';
import { strictObject } from './strict';
import { hasDefault, isChanged, mayVanish, schemasTogether } from './sides';

/** OpenAPI wants `items` on every array. */
function anyArray({ target }: Exporter): JsonSchema {
  return target === 'openapi-3.0' ? { type: 'array', items: {} } : { type: 'array' };
}

/** Fastify's serializer writes no key that a schema does not say it takes. */
export const openOn = ({ io }: Exporter): true | undefined => io === 'output' || undefined;

export function arraySchema({ rules, item }: Alternative<'ARRAY'>, exporter: Exporter): JsonSchema {
  return defined({
    ...anyArray(exporter),
    ...(item && { items: exporter.schemaOf(item) }),
    ...sizeKeywords('Items', rules),
    uniqueItems: (rules.unique && !(item && isChanged(item, exporter))) || undefined,
  });
}

/** A read pads a tuple, as far as each missing position has a default. */
function leastLength({ rules, list }: Alternative<'TUPLE'>, { io }: Exporter): number {
  let min = Math.ceil(rules.min ?? 0);
  const isFilled = (index: number): boolean => index in list && hasDefault(list[index]);
  if (io === 'input') while (isFilled(min - 1)) min--;
  if (io === 'output') while (isFilled(min)) min++;
  return min;
}

export function tupleSchema(type: Alternative<'TUPLE'>, exporter: Exporter): JsonSchema {
  const { rules, list, rest } = type;
  const min = leastLength(type, exporter);
  const base = { ...anyArray(exporter), ...sizeKeywords('Items', { min, max: rules.max }) };
  const others = rest && exporter.schemaOf(rest);
  if (list.length === 0) return defined({ ...base, ...(others && { items: others }) });
  if (exporter.target === 'openapi-3.0')
    return exporter.cannotSay(type, 'a TUPLE') ?? defined(base);
  const positions = list.map((node) => exporter.schemaOf(node));
  return defined(
    exporter.target === 'draft-07'
      ? { ...base, items: positions, additionalItems: others }
      : { ...base, prefixItems: positions, items: others },
  );
}

/** OpenAPI 3.0 has no keyword about keys. */
export function canSayKeys(
  type: Alternative,
  argument: string,
  exporter: Exporter,
): true | undefined {
  return exporter.target !== 'openapi-3.0' || exporter.cannotSay(type, 'a rule for keys', argument);
}

export function hashMapSchema(type: Alternative<'HASH_MAP'>, exporter: Exporter): JsonSchema {
  const { rules, item, rest } = type;
  const { keyExp } = rules;
  const pattern =
    keyExp && canSayKeys(type, 'keyExp', exporter) && patternOf(keyExp, type, 'keyExp', exporter);
  const members = [item, rest]
    .filter((node) => node !== undefined)
    .map((node) => exporter.schemaOf(node));
  return defined({
    type: 'object',
    propertyNames: pattern && { type: 'string', pattern },
    additionalProperties: item ? unionOn(exporter.io, members, exporter.target) : openOn(exporter),
    ...sizeKeywords('Properties', rules),
  });
}

export function isRequired(key: string, node: Node, own: boolean, exporter: Exporter): boolean {
  if (exporter.io === 'output' && mayVanish(node)) return false;
  if (exporter.io !== undefined && hasDefault(node)) return exporter.io === 'output';
  if (own || !(key in Object.prototype)) return takesUndefined(node) === false;
  // Where the key is absent, the check sees what every object inherits.
  return !exporter.isLoose(node) && !matchesNode(node, ({} as Dictionary)[key], exporter.options);
}

export function shapeSchema(type: Alternative<ShapeType>, exporter: Exporter): JsonSchema {
  const { rules, props, patterns, keys, rest } = type;
  const isStripped = exporter.strips && rules.shape !== undefined && rest === undefined;
  const isClosed = rules.exact || isStripped || rest !== undefined;
  /** A member's schema, given all the typesets that may read it. */
  const among = (node: Node, others: readonly Node[]): JsonSchema =>
    schemasTogether([node, ...others], exporter)[0];
  const matching = (key: string): Node[] =>
    patterns.filter(([regex]) => matches(regex, key)).map(([, node]) => node);
  const rivalsOf = (index: number): Node[] =>
    [
      ...props.filter(([key]) => matches(patterns[index][0], key)),
      ...patterns.filter((_, i) => i !== index),
    ].map(([, node]) => node);
  const hasPatterns = patterns.length > 0 && canSayKeys(type, '$patterns', exporter);
  const skipped = isClosed
    ? Object.keys(rules.shape ?? {}).filter((key) => !rules.shape?.[key])
    : [];
  // This recurses for each level of a typeset, so the usual case spends no frame on a helper.
  const properties: [string, JsonSchema][] = [];
  for (const [key, node] of props)
    properties.push([
      key,
      patterns.length > 0 ? among(node, matching(key)) : exporter.schemaOf(node),
    ]);
  for (const key of skipped) properties.push([key, {}]);
  const required = props
    .filter(([key, node]) => isRequired(key, node, rules.own, exporter))
    .map(([key]) => key);
  if (exporter.options.strict && rules.shape && !rest && !keys && patterns.length === 0) {
    const unread = Object.keys(rules.shape).find((key) => !rules.shape?.[key]);
    if (unread !== undefined)
      exporter.notStrict(type.path, `the key "${unread}", which has no typeset,`);
    const optional = props.filter(([key]) => !required.includes(key));
    return strictObject(properties, new Map(optional), exporter);
  }
  const byPattern = rules.patterns?.map(([, , source], i) => [
    source,
    among(patterns[i][1], rivalsOf(i)),
  ]);
  const others =
    rules.exact || isStripped ? false : rest ? exporter.schemaOf(rest) : openOn(exporter);
  // Fastify's serializer reads a pattern without the `u` flag, and would drop the keys that it then misses.
  const isMisread =
    exporter.io === 'output' && patterns.some(([{ source }]) => /\\[pPu]\{/.test(source));
  const object = defined({
    type: 'object',
    properties: properties.length > 0 ? Object.fromEntries(properties) : undefined,
    required: required.length > 0 ? required : undefined,
    patternProperties: hasPatterns ? Object.fromEntries(byPattern ?? []) : undefined,
    additionalProperties:
      (patterns.length === 0 || hasPatterns) && !isMisread ? others : openOn(exporter),
    propertyNames: keys && canSayKeys(type, '$names', exporter) && exporter.checking.schemaOf(keys),
  });
  if (type.type !== 'ANY_OBJECT') return object;

  // An array is an `ANY_OBJECT` too, and the shape applies to it.
  const isArrayKey = (key: string): boolean => key in [] || /^\d+$/.test(key);
  if (required.some((key) => !isArrayKey(key))) return object;
  if (
    rules.exact ||
    rest ||
    keys ||
    patterns.length > 0 ||
    props.some(([key]) => isArrayKey(key))
  ) {
    exporter.cannotSay(type, 'a shape that also applies to arrays');
  }
  return { anyOf: [object, anyArray(exporter)] };
}
