import type { Options, TypesetLike } from '../typeset/syntax/Typeset';
import { typesBehind } from '../typeset/tree/graph';
import { type Alternative, childrenOf, isWrapper, type Node } from '../typeset/tree/Node';
import { mergeMvv } from '../validator/merge';
import { copyOf, isCopyable, isShaped, patternsFor, type TracedPlace } from './members';
import { isUnchanged, settle } from './settle';
import type { Task } from './Task';
import { Walk } from './Walk';

/** An object without the keys that its shape, patterns and `$rest` do not cover. */
export function withoutOtherKeys(type: Alternative, value: unknown): unknown {
  if (!isShaped(type) || type.rules.shape === undefined || type.rest || !isCopyable(type, value))
    return value;
  const { shape } = type.rules;
  const keeps = (key: string): boolean =>
    Object.hasOwn(shape, key) || patternsFor(type, key).length > 0;
  return Object.keys(value).every(keeps) ? value : copyOf(type, value, keeps);
}

function looksInside(node: Node): boolean {
  const looks = (type: Alternative): boolean =>
    !isWrapper(type) &&
    (childrenOf(type).length > 0 || (isShaped(type) && type.rules.shape !== undefined));
  return typesBehind(node).some(looks);
}

/** Whether a rule of the node could depend on keys that its members' shapes do not name. */
function spansMembers({ validator, alternatives }: Node): boolean {
  return (
    validator !== undefined ||
    alternatives.some(
      (type) =>
        type.type === 'ALL_OF' ||
        type.patterns.length > 0 ||
        (type.type === 'ARRAY' && type.rules.unique) ||
        (type.type === 'ANY_OF' && type.rules.exclusive),
    )
  );
}

class Cleaning extends Walk {
  protected override *node(node: Node, value: unknown, at: TracedPlace): Task {
    const result = yield super.node(node, value, at);
    if (Object.is(result, value) || !spansMembers(node)) return result;
    return this.matches(node, result, at) || !this.matches(node, value, at) ? result : value;
  }

  protected override *members(type: Alternative, value: unknown, at: TracedPlace): Task {
    return withoutOtherKeys(type, yield super.members(type, value, at));
  }

  /** Keeps what any of the typesets that look inside the value keeps. */
  protected override *all(nodes: readonly Node[], value: unknown, at: TracedPlace): Task {
    const results: unknown[] = [];
    for (const node of nodes.filter(looksInside)) results.push(yield this.visit(node, value, at));
    const merged = results.reduce((a, b) => mergeMvv(a, b, value), results[0] ?? value);
    return isUnchanged(merged, value) ? value : merged;
  }
}

/**
 * Removes the keys outside the typeset's shapes, and keeps whole what it does not look into.
 * @example clean({ id: 1, password: 'x' }, { id: INT }); // { id: 1 }
 */
export function clean(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return settle(new Cleaning(value, typeset, options), value);
}
