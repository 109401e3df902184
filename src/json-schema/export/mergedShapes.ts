import { defined } from '../../predicate/objects';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { type Alternative, childrenOf, type Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { allOf, flatten } from './combine';
import { isRequired } from './containers';
import type { Exporter } from './Exporter';
import { hasDefault, isCoded, isRewritten, schemasTogether } from './sides';

type Shape = Alternative<'OBJECT' | 'PLAIN_OBJECT'>;

const onlyNamesKeys = ({ rules, rest, keys, patterns }: Shape): boolean =>
  rules.shape !== undefined && !rules.exact && !rest && !keys && patterns.length === 0;

/** The shapes that the branches come to, if they do nothing but name keys. */
function shapesOfAll(branches: readonly Node[]): Shape[] | undefined {
  const shapes: Shape[] = [];
  const nodes = new Set(branches);
  for (const { qualifier, alternatives, validator } of nodes) {
    const [only] = alternatives;
    if (qualifier !== REQUIRED || alternatives.length > 1 || validator || isCoded(only))
      return undefined;
    const isShape = only.type === 'OBJECT' || only.type === 'PLAIN_OBJECT';
    const isLink =
      only.type === 'SCOPE' || only.type === 'REF' || (only.type === 'ALL_OF' && !only.rules.exact);
    if (isShape && onlyNamesKeys(only)) shapes.push(only);
    else if (isLink) for (const child of childrenOf(only)) nodes.add(child);
    else return undefined;
  }
  return shapes;
}

/**
 * One object for an `ALL_OF` of shapes in a read. Under `allOf`, a closed branch would refuse the
 * keys of the others, and a branch would require a key that another fills.
 */
export function mergedShapes(
  type: Alternative<'ALL_OF'>,
  exporter: Exporter,
): JsonSchema | undefined {
  const isNeeded = exporter.strips || isRewritten(type.node, exporter);
  const shapes = isNeeded ? shapesOfAll(type.list) : undefined;
  if (!shapes?.length) return undefined;

  const keys = new Set(shapes.flatMap(({ rules }) => Object.keys(rules.shape ?? {})));
  const required: string[] = [];
  const properties = [...keys].map((key) => {
    const uses = shapes.flatMap(({ props, rules }) =>
      props.filter(([name]) => name === key).map(([, node]) => ({ node, own: rules.own })),
    );
    const nodes = [...new Set(uses.map(({ node }) => node))];
    const isFilled = exporter.io === 'input' && nodes.some(hasDefault);
    if (!isFilled && uses.some(({ node, own }) => isRequired(key, node, own, exporter)))
      required.push(key);
    const isKeptWhole = shapes.some(
      ({ rules: { shape = {} } }) => Object.hasOwn(shape, key) && !shape[key],
    );
    const schemas = schemasTogether(nodes, isKeptWhole ? exporter.keeping : exporter);
    return [key, flatten(schemas) ?? allOf(schemas)];
  });
  return defined({
    type: 'object',
    properties: properties.length > 0 ? Object.fromEntries(properties) : undefined,
    required: required.length > 0 ? required : undefined,
    additionalProperties: exporter.strips || type.rules.exact ? false : undefined,
  });
}
