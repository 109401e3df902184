import type { List } from '../../typeset/syntax/parts';
import { admits } from '../../typeset/syntax/qualifiers';
import { takesUndefined } from '../../typeset/tree/absence';
import { leavesOf, typesBehind } from '../../typeset/tree/graph';
import { literalsOf } from '../../typeset/tree/literals';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { anyOf, isEmpty, nullOnly } from './combine';
import type { Exporter } from './Exporter';
import { hasDefault } from './sides';

// The strict modes of LLM tools take a part of JSON Schema: every key is required, and every object closed.

const FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** By a keyword that they refuse, what has led to it. */
const REFUSED: Readonly<Record<string, string>> = {
  allOf: 'an intersection that is no one object or scalar, or text with several patterns,',
  not: 'a negation',
  contains: 'a CONTAINS',
  prefixItems: 'a TUPLE',
  patternProperties: 'an object with $patterns',
  propertyNames: 'a rule for keys',
};

export function takesNull(node: Node): boolean {
  return typesBehind(node).some(
    (type) =>
      admits(type.node.qualifier, null) ||
      /^(?:NULL|ANY|JSON)$/.test(type.type) ||
      (type.type === 'LITERAL' && type.rules.oneOf.includes(null)),
  );
}

/** Whether a strict schema has `null` stand for the absence of a key with this typeset. */
export function isNullForAbsent(node: Node): boolean {
  return (hasDefault(node) || takesUndefined(node) !== false) && !takesNull(node);
}

/** An object with all of its keys required. `optional` are those that may be absent, each with its typeset. */
export function strictObject(
  properties: readonly (readonly [string, JsonSchema])[],
  optional: ReadonlyMap<string, Node>,
  exporter: Exporter,
): JsonSchema {
  const { target, options } = exporter;
  const members = properties.map(([key, schema]) => {
    const node = optional.get(key);
    if (!node || takesNull(node)) return [key, schema];
    if (options.keepsNulls)
      exporter.notStrict(
        node.path,
        'an optional key of a validator, which cannot read null as absent,',
      );
    const { title, description, ...rules } = schema;
    return [key, { ...anyOf([rules, nullOnly(target)], target), title, description }];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(members),
    required: properties.map(([key]) => key),
    additionalProperties: false,
  };
}

/** Whether a read would take what a model writes for `later` by `earlier`, and strip some of its keys. */
function shadows(earlier: Node, later: Node): boolean {
  const shapesOf = (node: Node): Alternative[] =>
    leavesOf(node).filter(({ props }) => props.length > 0);
  const [own, theirs] = [earlier, later].map(
    (node) => new Map(shapesOf(node).flatMap(({ props }) => props)),
  );
  const isExact = shapesOf(earlier).some(({ rules }) => (rules as { exact?: boolean }).exact);
  const valuesOf = ({ source, scope }: Node): List | undefined => literalsOf(source, scope);
  const rulesOut = ([key, node]: [string, Node]): boolean => {
    const other = theirs.get(key);
    if (!other) return !hasDefault(node) && takesUndefined(node) === false;
    return valuesOf(node)?.every((one) => valuesOf(other)?.includes(one) === false) ?? false;
  };
  return (
    own.size > 0 &&
    !isExact &&
    [...theirs.keys()].some((key) => !own.has(key)) &&
    ![...own].some(rulesOut)
  );
}

function whyNotStrict({ type, list }: Alternative, schema: JsonSchema): string | undefined {
  if (
    type === 'ANY_OF' &&
    list.some((node, i) => list.slice(0, i).some((earlier) => shadows(earlier, node)))
  )
    return 'a union in which one object would be read as an earlier one, for want of a tag,';
  if (type === 'UNDEFINED') return undefined;
  if (type === 'CUSTOM') return 'a Standard Schema';
  if (isEmpty(schema)) return 'a value of any type';
  if (Array.isArray(schema.items)) return REFUSED.prefixItems;
  const keyword = Object.keys(REFUSED).find((each) => each in schema);
  if (keyword) return REFUSED[keyword];
  if (schema.type === 'object' && schema.additionalProperties !== false)
    return 'an object whose keys are not all named';
  return schema.type === 'array' && isEmpty(schema.items ?? {}) ? 'a list of any items' : undefined;
}

/** Leaves out the rules that only narrow what a model writes, and throws for those that give it its form. */
export function asStrict(type: Alternative, schema: JsonSchema, exporter: Exporter): JsonSchema {
  const why = whyNotStrict(type, schema);
  if (why) exporter.notStrict(type.path, why);
  const { uniqueItems: _, oneOf, format, ...others } = schema;
  return {
    ...others,
    ...(FORMATS.test(`${format}`) && { format }),
    ...(oneOf !== undefined && { anyOf: oneOf }),
  };
}
