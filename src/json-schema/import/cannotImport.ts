import { type Path, printPlace } from '../../typeset/syntax/print';

/** The place of a subschema. */
export interface SchemaPlace {
  readonly path: Readonly<Path>;
  /** The URI of its document, unless that is the one which is being imported. */
  readonly document?: string | undefined;
}

export function cannotImport(
  { path, document }: SchemaPlace,
  keyword: string | undefined,
  reason: string,
): never {
  const subject = keyword === undefined ? 'the schema' : `"${keyword}"`;
  const place = printPlace(keyword === undefined ? path : [...path, keyword]);
  const inDocument = document === undefined ? '' : ` in ${document}`;
  throw new Error(`Cannot import ${subject} at ${place}${inDocument}: ${reason}`);
}
