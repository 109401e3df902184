import { defaultArgsIn } from '../../read/input/defaults';
import type { Program } from '../../read/perform';
import { withinScope } from '../../typeset/syntax/scope';
import type { Args, Options } from '../../typeset/syntax/Typeset';
import type { Node } from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import { operate, programOfOperation } from './operate';

const owners = /*#__PURE__*/ new WeakMap<Node, Args | undefined>();
const fillers = /*#__PURE__*/ new WeakMap<Node, Program>();

/** The arguments that state a default for a node's value. */
export function defaultOwnerOf(node: Node): Args | undefined {
  if (!owners.has(node)) owners.set(node, defaultArgsIn(node.source, node.scope));
  return owners.get(node);
}

/** A node's default, with the defaults within it filled in turn; or `value`, with those within that. */
export function filledDefault(node: Node, options: Options, value?: unknown): unknown {
  if (!fillers.has(node)) {
    const tree = resolve(withinScope(node.source, node.scope), options);
    fillers.set(node, programOfOperation('fill', tree, options));
  }
  return operate('fill', fillers.get(node) as Program, value, options);
}
