import { entryOf } from '../../predicate/entryOf';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import { typesBehind } from '../../typeset/tree/graph';
import { type Alternative, childrenOf, isWrapper, type Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { anyOf } from './combine';
import type { Exporter } from './Exporter';
import type { Side } from './options';
import { hasFallback, isCoded } from './sides';

function takesOnlyObjects(root: Node, io: Side | undefined): boolean {
  const known = new Map<Node, boolean>();
  function ofType(type: Alternative): boolean {
    if (type.type === 'UNDEFINED') return true;
    if (io === 'output' && (isCoded(type) || hasFallback(type))) return false;
    if (type.type === 'ALL_OF') return type.list.some(ofNode);
    if (isWrapper(type)) return type.type !== 'NOT' && childrenOf(type).every(ofNode);
    return GRAMMAR[type.type].kind === 'object' && type.type !== 'ANY_OBJECT';
  }
  function ofNode(node: Node): boolean {
    if (!known.has(node))
      known.set(node, node.qualifier === REQUIRED && node.alternatives.every(ofType));
    return known.get(node) as boolean;
  }
  return ofNode(root);
}

/**
 * What the root needs beside its branches, if only objects pass: tools look for its `type`. Some then close it and
 * want a type for each key, so for them it names the keys of all the branches too.
 */
export function rootKeywords(root: Node, schema: JsonSchema, exporter: Exporter): JsonSchema {
  const { io, options, target } = exporter;
  if (schema.type !== undefined || 'not' in schema || !takesOnlyObjects(root, io)) return {};
  if (!options.isForTools || io === 'output') return { type: 'object' };
  const byKey = new Map<string, Set<Node>>();
  for (const [key, node] of typesBehind(root).flatMap(({ props }) => props))
    entryOf(byKey, key, () => new Set<Node>()).add(node);
  const properties = Array.from(byKey, ([key, nodes]) => [
    key,
    anyOf(
      Array.from(nodes, (node) => exporter.schemaOf(node)),
      target,
    ),
  ]);
  return { type: 'object', properties: Object.fromEntries(properties) };
}
