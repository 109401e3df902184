import { entryOf } from '../../predicate/entryOf';
import { defined } from '../../predicate/objects';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { type Alternative, childrenOf, type Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { allOf, anyOf, flatten } from './combine';
import { isRequired, openOn } from './containers';
import type { Exporter } from './Exporter';
import { hasDefault, hasFallback, isCoded, isRewritten, schemasTogether } from './sides';
import { strictObject } from './strict';

type ShapeOfKeys = Alternative<'OBJECT' | 'PLAIN_OBJECT'>;

/** A union in an intersection multiplies the objects that it comes to. */
const MAX_VARIANTS = 64;

const onlyNamesKeys = ({ rules, rest, keys, patterns }: ShapeOfKeys): boolean =>
  rules.shape !== undefined && !rules.exact && !rest && !keys && patterns.length === 0;

/** For each way to pass a typeset, the shapes that it comes to; if they do nothing but name keys. */
type Variants = (readonly ShapeOfKeys[])[] | undefined;

function variantsOfAll(
  branches: readonly Node[],
  exporter: Exporter,
  known: Map<Node, Variants>,
): Variants {
  let variants: Variants = [[]];
  for (const node of branches) {
    const own = entryOf(known, node, () => variantsOf(node, exporter, known));
    if (!own || variants.length * own.length > MAX_VARIANTS) return undefined;
    variants = variants.flatMap((shapes) => own.map((more) => [...new Set([...shapes, ...more])]));
  }
  return variants;
}

function variantsOf(node: Node, exporter: Exporter, known: Map<Node, Variants>): Variants {
  const { qualifier, alternatives, validator } = node;
  const [only, other] = alternatives;
  if (qualifier !== REQUIRED || other || isCoded(only) || hasFallback(only)) return undefined;
  if (validator && !exporter.options.omitsValidators) return undefined;
  if (validator) exporter.loosen(node);
  if (only.type === 'OBJECT' || only.type === 'PLAIN_OBJECT')
    return onlyNamesKeys(only) ? [[only]] : undefined;
  if (only.type === 'SCOPE' || only.type === 'REF' || (only.type === 'ALL_OF' && !only.rules.exact))
    return variantsOfAll(childrenOf(only), exporter, known);
  if (only.type !== 'ANY_OF' || only.rules.exclusive) return undefined;
  const each = only.list.map((branch) => variantsOfAll([branch], exporter, known));
  return each.every((variants) => variants !== undefined) ? each.flat() : undefined;
}

function objectOf(
  shapes: readonly ShapeOfKeys[],
  type: Alternative<'ALL_OF'>,
  exporter: Exporter,
): JsonSchema {
  const keys = new Set(shapes.flatMap(({ rules }) => Object.keys(rules.shape ?? {})));
  const optional = new Map<string, Node>();
  const required: string[] = [];
  const properties = [...keys].map((key): [string, JsonSchema] => {
    const uses = shapes.flatMap(({ props, rules }) =>
      props.filter(([name]) => name === key).map(([, node]) => ({ node, own: rules.own })),
    );
    const nodes = [...new Set(uses.map(({ node }) => node))];
    const isFilled = exporter.io === 'input' && nodes.some(hasDefault);
    if (!isFilled && uses.some(({ node, own }) => isRequired(key, node, own, exporter)))
      required.push(key);
    else optional.set(key, nodes[0]);
    const isKeptWhole = shapes.some(
      ({ rules: { shape = {} } }) => Object.hasOwn(shape, key) && !shape[key],
    );
    const schemas = schemasTogether(nodes, isKeptWhole ? exporter.keeping : exporter);
    const schema = flatten(schemas) ?? allOf(schemas);
    if (exporter.options.strict && (nodes.length === 0 || schema.allOf))
      exporter.notStrict(type.path, `the key "${key}", which has no one typeset,`);
    return [key, schema];
  });
  if (exporter.options.strict) return strictObject(properties, optional, exporter);
  return defined({
    type: 'object',
    properties: properties.length > 0 ? Object.fromEntries(properties) : undefined,
    required: required.length > 0 ? required : undefined,
    additionalProperties: exporter.strips || type.rules.exact ? false : openOn(exporter),
  });
}

/**
 * One object for an `ALL_OF` of shapes, or one for each branch of a union among them. Under `allOf`, a branch that we
 * or a tool have closed would refuse the keys of the others, and a branch would require a key that another fills.
 */
export function mergedShapes(
  type: Alternative<'ALL_OF'>,
  exporter: Exporter,
): JsonSchema | undefined {
  const { mergesShapes, strict } = exporter.options;
  const isWanted = mergesShapes || strict || exporter.strips || isRewritten(type.node, exporter);
  const variants =
    isWanted && type.list.length > 0 && variantsOfAll(type.list, exporter, new Map());
  // What `exact` knows, and what a read keeps, depends on more than the one branch that passes.
  if (!variants || (variants.length !== 1 && (type.rules.exact || exporter.io === 'output')))
    return undefined;
  return anyOf(
    variants.map((shapes) => objectOf(shapes, type, exporter)),
    exporter.target,
  );
}
