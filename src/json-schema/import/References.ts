import { type Dictionary, getOwn, isAnyObject, isObject } from '../../predicate/objects';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { glimpse, type Path } from '../../typeset/syntax/print';
import type { JsonSchema } from '../dialect';
import { cannotImport } from './cannotImport';
import { type Dialect, dialectNamed, isModern, leniently } from './dialects';
import { type Documents, givenUri, NO_ADDRESS, splitUri } from './Documents';
import type { DynamicScope, Located } from './Located';

const NO_DYNAMIC_SCOPE: DynamicScope = { anchors: /*#__PURE__*/ new Map(), key: '' };

/** The name under which `$recursiveAnchor` counts as a dynamic anchor. No real one is empty. */
const RECURSIVE = '';

function idOf(schema: JsonSchema, dialect: Dialect): string | undefined {
  const id = schema[dialect.draft === 'draft-04' ? 'id' : '$id'];
  const isSilenced =
    dialect.draft === 'openapi-3.0' || (!isModern(dialect) && schema.$ref !== undefined);
  return typeof id === 'string' && !isSilenced ? id : undefined;
}

function subschemasOf({ schema, dialect }: Located<JsonSchema>): Path[] {
  return Object.entries(schema).flatMap(([name, value]): Path[] => {
    const form = getOwn(dialect.keywords, name)?.form;
    if (!form?.includes('schema') || !isAnyObject(value)) return [];
    const holdsSeveral = Array.isArray(value) || form.endsWith('by name');
    return holdsSeveral ? Object.keys(value).map((key) => [name, key]) : [[name]];
  });
}

/** Finds what a reference points to, in the document or in one of the others. */
export class References {
  private readonly byAddress = new Map<string, Located>();
  /** By the address of each resource. */
  private readonly dynamicAnchors = new Map<string, Map<string, Located>>();

  constructor(
    private readonly documents: Documents,
    private readonly isLenient = false,
  ) {}

  /** Takes in a document, and returns its root. */
  open(schema: unknown, dialect: Dialect, address?: string): Located {
    const document = address && givenUri(address);
    const base = address ?? NO_ADDRESS;
    const root = this.locate(schema, [], { document, base, dialect, dynamic: NO_DYNAMIC_SCOPE });
    for (const each of [base, root.base]) this.register(`${each}#`, root);
    this.index(root);
    return root;
  }

  /** Notes the names that a schema and those inside it can be referred to by. */
  index(root: Located): void {
    const met = new Set<unknown>();
    const todo = [root];
    for (const at of todo) {
      if (!isObject(at.schema) || met.has(at.schema)) continue;
      met.add(at.schema);
      this.registerNames(at as Located<JsonSchema>);
      for (const keys of subschemasOf(at as Located<JsonSchema>)) todo.push(this.descend(at, keys));
    }
  }

  private locate(schema: unknown, path: Path, outer: Omit<Located, 'schema' | 'path'>): Located {
    const { document, dynamic } = outer;
    let { base, dialect } = outer;
    const where = { path, document };
    if (path.length > MAX_DEPTH)
      cannotImport(where, undefined, `it nests more than ${MAX_DEPTH} levels`);
    if (isObject(schema)) {
      if (typeof schema.$schema === 'string')
        dialect = dialectNamed(schema.$schema, where, this.documents);
      if (this.isLenient) dialect = leniently(dialect);
      const id = idOf(schema, dialect);
      if (id !== undefined)
        base = splitUri(id, base)?.[0] ?? cannotImport(where, '$id', 'it is no URI reference');
    }
    return { schema, document, path, base, dialect, dynamic };
  }

  descend(at: Located, keys: Path): Located {
    const schema = keys.reduce((part, key) => (part as Dictionary)[key], at.schema);
    return this.locate(schema, [...at.path, ...keys], at);
  }

  private register(address: string, at: Located): void {
    if (!this.byAddress.has(address)) this.byAddress.set(address, at);
  }

  private registerNames(at: Located<JsonSchema>): void {
    const { schema, base, dialect } = at;
    const id = idOf(schema, dialect);
    const heard = (keyword: string): unknown => keyword in dialect.keywords && schema[keyword];
    const ofId = id && (splitUri(id, base)?.[1] ?? '');
    for (const fragment of [ofId, heard('$anchor'), heard('$dynamicAnchor')])
      if (typeof fragment === 'string') this.register(`${base}#${fragment}`, at);

    const isResource = id !== undefined || at.path.length === 0;
    const name =
      isResource && heard('$recursiveAnchor') === true ? RECURSIVE : heard('$dynamicAnchor');
    if (typeof name !== 'string') return;
    this.dynamicAnchors.set(base, (this.dynamicAnchors.get(base) ?? new Map()).set(name, at));
  }

  /** The same subschema, with the dynamic anchors of its resource in scope. */
  enter<At extends Located>(at: At): At {
    const { anchors, key } = at.dynamic;
    const added = [...(this.dynamicAnchors.get(at.base) ?? [])].filter(
      ([name]) => !anchors.has(name),
    );
    if (added.length === 0) return at;
    return {
      ...at,
      dynamic: { anchors: new Map([...anchors, ...added]), key: `${key} ${at.base}` },
    };
  }

  /** What the references in a schema point to. The way to a schema is known, so a dynamic one is too. */
  targetsOf(from: Located<JsonSchema>): Located[] {
    return ['$ref', '$recursiveRef', '$dynamicRef']
      .filter((keyword) => keyword in from.schema)
      .map((keyword) => {
        const [first, fragment] = this.follow(from, keyword);
        const isDynamic = keyword !== '$ref' && this.dynamicAnchors.get(first.base)?.has(fragment);
        const target = (isDynamic && from.dynamic.anchors.get(fragment)) || first;
        return this.enter({ ...target, dynamic: from.dynamic });
      });
  }

  private follow(from: Located<JsonSchema>, keyword: string): [Located, fragment: string] {
    const reference = from.schema[keyword] as string;
    const [address, fragment] =
      splitUri(reference, from.base) ?? cannotImport(from, keyword, 'it is no URI reference');
    if (!this.byAddress.has(`${address}#`))
      this.open(this.documents.get(address, from, keyword), from.dialect, address);
    const root = this.byAddress.get(`${address}#`) as Located;
    const isPointer = fragment === '' || fragment[0] === '/';
    let at = isPointer ? root : this.byAddress.get(`${root.base}#${fragment}`);
    for (const token of isPointer ? fragment.split('/').slice(1) : []) {
      const key = token.replace(/~1/g, '/').replace(/~0/g, '~');
      at =
        at && isAnyObject(at.schema) && Object.hasOwn(at.schema, key)
          ? this.descend(at, [key])
          : undefined;
    }
    return [at ?? cannotImport(from, keyword, `${glimpse(reference)} points to nothing`), fragment];
  }
}
