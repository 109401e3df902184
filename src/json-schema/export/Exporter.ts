import type { Options } from '../../typeset/syntax/Typeset';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema, Target } from '../dialect';

/** What the exporter of each type is handed. */
export interface Exporter {
  readonly target: Target;
  readonly options: Options;
  schemaOf(node: Node): JsonSchema;
  /** Throws for what the target cannot say, unless the caller allowed it to be left out. */
  cannotSay(type: Alternative, what: string, argument?: string): undefined;
  /** Whether something was left out of a node, so that its schema takes more than it does. */
  isLoose(node: Node): boolean;
}
