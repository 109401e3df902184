import type { Path } from '../../typeset/syntax/print';
import type { Dialect } from './dialects';
import type { JsonType } from './keywords';

/** For each dynamic anchor, the outermost schema on the way here that has it. */
export interface DynamicScope {
  readonly anchors: ReadonlyMap<string, Located>;
  /** Equal for equal scopes. */
  readonly key: string;
}

/** A subschema, where it stands, and what it is read under. */
export interface Located<Schema = unknown> {
  readonly schema: Schema;
  /** The URI of its document, unless that is the one which is being imported. */
  readonly document: string | undefined;
  readonly path: Readonly<Path>;
  /** The URI that its references are relative to. */
  readonly base: string;
  readonly dialect: Dialect;
  readonly dynamic: DynamicScope;
  /** The only types that its value can have, going by a schema around it. */
  readonly types?: readonly JsonType[] | undefined;
  /** The keys that a schema around it marks as being for the other side. */
  readonly keysOfOtherSide?: readonly string[];
}

/** Equal for two subschemas that mean the same. */
export function identityOf({ document, path, dynamic }: Located): string {
  return JSON.stringify([document, dynamic.key, ...path.map(String)]);
}
