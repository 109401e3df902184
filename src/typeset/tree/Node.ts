import type { Format } from '../../predicate/format/formats';
import type { Rules } from '../rules';
import { isWrapperType } from '../syntax/grammar';
import type { Path } from '../syntax/print';
import type { Qualifier } from '../syntax/qualifiers';
import type { Scope } from '../syntax/scope';
import type { Args, CustomValidator, TypeName } from '../syntax/Typeset';

/**
 * A resolved typeset. A typeset that is used twice is one node, and a recursive one is a cycle,
 * so whatever walks nodes must expect to meet one again.
 */
export interface Node {
  /** The typeset as the user wrote it. */
  readonly source: unknown;
  /** Where in the root typeset it was first met. */
  readonly path: Readonly<Path>;
  readonly scope: Scope | undefined;
  readonly qualifier: Qualifier;
  readonly alternatives: readonly Alternative[];
  readonly validator: CustomValidator | undefined;
  /** Its name, if it is one of a scope's `$defs`. */
  readonly name: string | undefined;
}

/** One type in a typeset, with its arguments' rules and the typesets that they hold. */
export interface AlternativeOf<Type extends TypeName> {
  readonly type: Type;
  readonly args: Args | undefined;
  readonly rules: Rules<Type>;
  readonly node: Node;
  /** Where the type stands, and where its arguments do. */
  readonly path: Readonly<Path>;
  readonly argsPath: Readonly<Path>;
  readonly isShorthand: boolean;
  readonly format: Format | undefined;
  /** The members (`$`, `$values`), the typeset under `NOT` or `SCOPE`, or a `REF`'s target. */
  readonly item: Node | undefined;
  /** `$keys` or `$names`. */
  readonly keys: Node | undefined;
  /** `$rest`; or for a `deep` hash map, the map itself, which a member may be in place of `item`. */
  readonly rest: Node | undefined;
  /** Its `pipe`, if the tree was resolved for a read. A check never comes to it, so it is no child. */
  readonly pipe: Node | undefined;
  /** The positions of a `TUPLE`, or the branches of `ANY_OF` and `ALL_OF`. */
  readonly list: readonly Node[];
  /** The shape, less the keys that it skips. */
  readonly props: readonly (readonly [key: string, node: Node])[];
  readonly patterns: readonly (readonly [regex: RegExp, node: Node])[];
}

export type Alternative<Type extends TypeName = TypeName> = { [T in Type]: AlternativeOf<T> }[Type];

export type ShapeType = 'ANY_OBJECT' | 'OBJECT' | 'PLAIN_OBJECT' | 'CLASS_OBJECT';

export interface Tree {
  readonly root: Node;
  /** Every node, unused definitions included. */
  readonly nodes: readonly Node[];
  /** The nodes of the lists and shapes that stand in more than one place. */
  readonly reused: ReadonlySet<Node>;
}

export function isWrapper({ type }: Alternative): boolean {
  return isWrapperType(type);
}

export function childrenOf(alternative: Alternative): Node[] {
  const { keys, item, rest } = alternative;
  const children = [...alternative.list];
  for (const [, node] of alternative.props) children.push(node);
  for (const [, node] of alternative.patterns) children.push(node);
  if (keys) children.push(keys);
  if (item) children.push(item);
  if (rest) children.push(rest);
  return children;
}
