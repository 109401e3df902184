import { type Path, printPlace } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { Draft, JsonSchema } from '../dialect';

/** A subschema, where it stands, and the URI that its references are relative to. */
export interface Located<Schema = unknown> {
  readonly schema: Schema;
  readonly path: Readonly<Path>;
  readonly base: string;
}

/** What the translation of each group of keywords is handed. */
export interface Importer {
  readonly draft: Draft;
  readonly assertsFormats: boolean;
  /** The typeset for the subschema at `keys`. Like every translation, it refuses `undefined`. */
  typesetAt(parent: Located<JsonSchema>, ...keys: Path): Typeset;
}

export function cannotImport(
  { path }: Pick<Located, 'path'>,
  keyword: string | undefined,
  reason: string,
): never {
  const subject = keyword === undefined ? 'the schema' : `"${keyword}"`;
  const place = printPlace(keyword === undefined ? path : [...path, keyword]);
  throw new Error(`Cannot import ${subject} at ${place}: ${reason}`);
}
