import { isThenable } from '../../predicate/protocols';
import { cannotImport, type SchemaPlace } from './cannotImport';

/** Other documents, by their URIs. */
export type OtherSchemas = Readonly<Record<string, unknown>> | ((uri: string) => unknown);

/** Stands for the folder of a document that has no `$id`. */
const NO_FOLDER = 'schema://local/';
export const NO_ADDRESS = `${NO_FOLDER}root`;

export function splitUri(
  reference: string,
  base: string,
): [document: string, fragment: string] | undefined {
  try {
    const [address, ...fragment] = reference.split('#');
    return [
      address === '' ? base : new URL(address, base).href,
      decodeURIComponent(fragment.join('#')),
    ];
  } catch {
    return undefined;
  }
}

/** An address as the user knows it: still relative, if nothing gave it a base. */
export function givenUri(address: string): string {
  return address.startsWith(NO_FOLDER) ? address.slice(NO_FOLDER.length) : address;
}

/** The documents that the user offers. Each is asked for once, when it is needed. Nothing is fetched. */
export class Documents {
  private readonly read = new Map<string, unknown>();
  private keys: Map<string | undefined, string> | undefined;

  constructor(private readonly schemas: OtherSchemas = {}) {}

  private lookUp(address: string): unknown {
    const { schemas } = this;
    if (typeof schemas === 'function') return schemas(givenUri(address));
    this.keys ??= new Map(Object.keys(schemas).map((key) => [splitUri(key, NO_ADDRESS)?.[0], key]));
    const key = this.keys.get(address);
    return key === undefined ? undefined : schemas[key];
  }

  /** The document that a keyword needs. It throws if there is none. */
  get(address: string, from: SchemaPlace, keyword: string): unknown {
    if (!this.read.has(address)) this.read.set(address, this.lookUp(address));
    const document = this.read.get(address);
    const uri = JSON.stringify(givenUri(address));
    if (isThenable(document))
      cannotImport(
        from,
        keyword,
        `the option schemas gave a promise for ${uri}; load it beforehand`,
      );
    return (
      document ??
      cannotImport(
        from,
        keyword,
        `${uri} is remote, and is never fetched; give it in the option schemas`,
      )
    );
  }
}
