import { type Path, printPlace } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import type { Dialect } from './dialects';
import type { JsonType } from './keywords';
import type { References } from './References';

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

/** What the translation of each group of keywords is handed. */
export interface Importer {
  readonly references: References;
  readonly formats: boolean | 'known';
  readonly side: 'request' | 'response' | undefined;
  /** The typeset for the subschema at `keys`. Like every translation, it refuses `undefined`. */
  typesetAt(parent: Located<JsonSchema>, ...keys: Path): Typeset;
  /** A `REF` to the typeset for a subschema. */
  refer(at: Located): Typeset;
  /** A `REF` to a typeset that is needed in several places. */
  share(typeset: Typeset): Typeset;
}

/** Equal for two subschemas that mean the same. */
export function identityOf({ document, path, dynamic }: Located): string {
  return JSON.stringify([document, dynamic.key, ...path.map(String)]);
}

export function cannotImport(
  { path, document }: Pick<Located, 'path'> & Partial<Pick<Located, 'document'>>,
  keyword: string | undefined,
  reason: string,
): never {
  const subject = keyword === undefined ? 'the schema' : `"${keyword}"`;
  const place = printPlace(keyword === undefined ? path : [...path, keyword]);
  const inDocument = document === undefined ? '' : ` in ${document}`;
  throw new Error(`Cannot import ${subject} at ${place}${inDocument}: ${reason}`);
}
