import { type Dictionary, getOwn, isAnyObject, isObject } from '../../predicate/objects';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { glimpse, type Path } from '../../typeset/syntax/print';
import type { Draft, JsonSchema } from '../dialect';
import { KEYWORDS } from './keywords';
import { cannotImport, type Located } from './Located';

/** Stands for the address of a document that has no `$id`. */
const NO_ADDRESS = 'schema://local/root';

function split(reference: string, base: string): [document: string, fragment: string] | undefined {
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

/** Finds what a `$ref` points to within one document. Nothing is ever fetched. */
export class References {
  readonly root: Located;
  private readonly byAddress = new Map<string, Located>();

  constructor(
    document: unknown,
    private readonly draft: Draft,
  ) {
    this.root = this.locate(document, [], NO_ADDRESS);
    this.byAddress.set(`${this.root.base}#`, this.root);
    const met = new Set<unknown>();
    const todo = [this.root];
    for (const at of todo) {
      if (!isObject(at.schema) || met.has(at.schema)) continue;
      met.add(at.schema);
      this.register(at as Located<JsonSchema>);
      for (const keys of this.subschemasOf(at.schema)) todo.push(this.descend(at, keys));
    }
  }

  private idOf(schema: unknown): string | undefined {
    if (!isObject(schema) || typeof schema.$id !== 'string') return undefined;
    return this.draft === 'draft-07' && schema.$ref !== undefined ? undefined : schema.$id;
  }

  private locate(schema: unknown, path: Path, outer: string): Located {
    if (path.length > MAX_DEPTH)
      cannotImport({ path }, undefined, `it nests more than ${MAX_DEPTH} levels`);
    const id = this.idOf(schema);
    const address = id === undefined ? [outer] : split(id, outer);
    return {
      schema,
      path,
      base: address?.[0] ?? cannotImport({ path }, '$id', 'it is no URI reference'),
    };
  }

  descend(at: Located, keys: Path): Located {
    const schema = keys.reduce((part, key) => (part as Dictionary)[key], at.schema);
    return this.locate(schema, [...at.path, ...keys], at.base);
  }

  private register(at: Located<JsonSchema>): void {
    const id = this.idOf(at.schema);
    const anchors = this.draft === 'draft-07' ? [] : [at.schema.$anchor, at.schema.$dynamicAnchor];
    for (const fragment of [id && (split(id, at.base)?.[1] ?? ''), ...anchors]) {
      if (typeof fragment !== 'string') continue;
      const address = `${at.base}#${fragment}`;
      if (!this.byAddress.has(address)) this.byAddress.set(address, at);
    }
  }

  private subschemasOf(schema: JsonSchema): Path[] {
    return Object.entries(schema).flatMap(([name, value]): Path[] => {
      const form = getOwn(KEYWORDS[this.draft], name)?.form;
      if (!form?.includes('schema') || !isAnyObject(value)) return [];
      const holdsSeveral = Array.isArray(value) || form.endsWith('by name');
      return holdsSeveral ? Object.keys(value).map((key) => [name, key]) : [[name]];
    });
  }

  follow(from: Located, reference: string): Located {
    const [document, fragment] =
      split(reference, from.base) ?? cannotImport(from, '$ref', 'it is no URI reference');
    if (!this.byAddress.has(`${document}#`)) {
      cannotImport(
        from,
        '$ref',
        `${glimpse(reference)} is remote, and remote references are never fetched`,
      );
    }
    const isPointer = fragment[0] === '/';
    let at = this.byAddress.get(`${document}#${isPointer ? '' : fragment}`);
    for (const token of isPointer ? fragment.slice(1).split('/') : []) {
      const key = token.replace(/~1/g, '/').replace(/~0/g, '~');
      at =
        at && isAnyObject(at.schema) && Object.hasOwn(at.schema, key)
          ? this.descend(at, [key])
          : undefined;
    }
    return at ?? cannotImport(from, '$ref', `${glimpse(reference)} points to nothing`);
  }
}
