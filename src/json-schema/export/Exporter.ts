import type { ForeignSchema } from '../../predicate/standardSchema';
import type { Path } from '../../typeset/syntax/print';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema, Target } from '../dialect';
import type { Settings, Side } from './options';

/** A place among the document's definitions. */
export interface Definition {
  readonly $ref: string;
  schema?: JsonSchema;
}

/** What the exporter of each type is handed. */
export interface Exporter {
  readonly target: Target;
  readonly options: Settings;
  /** Undefined for a check. */
  readonly io: Side | undefined;
  /** Whether a shape has lost the keys that it does not name. */
  readonly strips: boolean;
  /** The exporter for what a read only checks, such as the typeset under `NOT`. */
  readonly checking: Exporter;
  /** The exporter for a value that other typesets read too, and may keep more keys of. */
  readonly keeping: Exporter;
  /** Whether a read converts text for a type that is being written. */
  converts(type: Alternative): boolean;
  /** The resolved `$` of a type's codec. */
  decodedOf(type: Alternative): Node | undefined;
  schemaOf(node: Node): JsonSchema;
  /** The document for one of our own validators; undefined for any other Standard Schema. */
  ofOurs(schema: ForeignSchema): JsonSchema | undefined;
  define(name: string): Definition;
  /** Notes that a node's schema may take more than the node does. */
  loosen(node: Node): void;
  /** Throws for a test on a node, unless it is a reader's or the caller allowed it to be left out. */
  leaveOutValidator(node: Node): void;
  /** Throws for what the target cannot say, unless the caller allowed it to be left out. */
  cannotSay(type: Alternative, what: string, argument?: string): undefined;
  /** Throws for what a strict schema cannot say. */
  notStrict(path: Readonly<Path>, what: string): never;
  /** Whether something was left out of a node, so that its schema takes more than it does. */
  isLoose(node: Node): boolean;
}
