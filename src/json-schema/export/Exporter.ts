import type { ForeignSchema } from '../../predicate/standardSchema';
import type { Options } from '../../typeset/syntax/Typeset';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema, Target } from '../dialect';

/** A place among the document's definitions. */
export interface Definition {
  readonly $ref: string;
  schema?: JsonSchema;
}

/** What the exporter of each type is handed. */
export interface Exporter {
  readonly target: Target;
  readonly options: Options;
  schemaOf(node: Node): JsonSchema;
  /** The document for one of our own validators; undefined for any other Standard Schema. */
  ofOurs(schema: ForeignSchema): JsonSchema | undefined;
  define(name: string): Definition;
  /** Notes that a node's schema may take more than the node does. */
  loosen(node: Node): void;
  /** Throws for what the target cannot say, unless the caller allowed it to be left out. */
  cannotSay(type: Alternative, what: string, argument?: string): undefined;
  /** Whether something was left out of a node, so that its schema takes more than it does. */
  isLoose(node: Node): boolean;
}
