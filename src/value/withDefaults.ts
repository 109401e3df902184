import type { Options, TypesetLike } from '../typeset/syntax/Typeset';
import type { Node } from '../typeset/tree/Node';
import { defaultOwnerOf, freshDefault } from './defaults';
import type { TracedPlace } from './members';
import type { Task } from './Task';
import { Walk } from './Walk';

export class Defaulting extends Walk {
  override fills(): boolean {
    return true;
  }

  protected override *node(node: Node, value: unknown, at: TracedPlace): Task {
    if (value !== undefined) return yield super.node(node, value, at);
    const owner = defaultOwnerOf(node);
    return owner && (yield super.node(node, freshDefault(owner), at));
  }
}

/**
 * Fills what is `undefined` with a fresh copy of its `default`. It does not verify.
 * @example withDefaults({}, { port: [INT, { default: 8080 }] }); // { port: 8080 }
 */
export function withDefaults(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return new Defaulting(value, typeset, options).over(value);
}
