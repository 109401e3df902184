import { verdictOf } from '../../impl/execute';
import { isStackOverflow } from '../../predicate/builtins';
import { isObject } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import { allOf, typed } from '../../typeset/syntax/build';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { List } from '../../typeset/syntax/parts';
import { glimpse, type Path } from '../../typeset/syntax/print';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import { resolve } from '../../typeset/tree/resolve';
import { type Draft, type JsonSchema, META_SCHEMAS } from '../dialect';
import { BY_TYPE } from './byType';
import { annotate, ANYTHING, eitherType, nothing } from './compose';
import { JSON_TYPES, type JsonType, KEYWORDS, keywordsOf } from './keywords';
import { cannotImport, type Importer, type Located } from './Located';
import { References } from './References';

export interface FromJsonSchemaOptions {
  /** For a schema with no `$schema`. Default: `'draft-2020-12'`. */
  draft?: Draft;
  /** Assert `format`, which is otherwise only a note. */
  formats?: boolean;
}

const copy = <T>(data: T): T => JSON.parse(JSON.stringify(data));

function draftOf(at: Pick<Located, 'schema' | 'path'>): Draft | undefined {
  const uri = isObject(at.schema) ? at.schema.$schema : undefined;
  if (uri === undefined) return undefined;
  const bare = (text: unknown): unknown =>
    typeof text === 'string' && text.replace(/^https?:|#$/g, '');
  const drafts = Object.keys(META_SCHEMAS) as Draft[];
  const draft = drafts.find((each) => bare(META_SCHEMAS[each]) === bare(uri));
  return (
    draft ?? cannotImport(at, '$schema', `${glimpse(uri)} is neither draft-07 nor draft-2020-12`)
  );
}

function annotationsOf({ title, description, default: fallback }: JsonSchema): Args {
  return {
    ...(typeof title === 'string' && { title }),
    ...(typeof description === 'string' && { description }),
    ...(isDeepJson(fallback, MAX_DEPTH) && { default: copy(fallback) }),
  };
}

function choices(values: List): Typeset {
  const isText = values.length > 0 && values.every((value) => typeof value === 'string');
  return typed(isText ? 'STRING' : 'LITERAL', { oneOf: copy(values) });
}

class Translation implements Importer {
  private readonly references: References;
  /** The targets of `$ref`s, by place. Each is translated once, after the schema that uses it. */
  private readonly targets = new Map<string, { name: string; at: Located }>();
  private readonly names = new Set<string>();

  constructor(
    document: unknown,
    readonly draft: Draft,
    private readonly isDraftGuessed: boolean,
    readonly assertsFormats: boolean,
  ) {
    this.references = new References(document, draft);
  }

  typesetAt(parent: Located<JsonSchema>, ...keys: Path): Typeset {
    return this.translate(this.references.descend(parent, keys));
  }

  private refer(at: Located): Typeset {
    const place = JSON.stringify(at.path.map(String));
    if (!this.targets.has(place)) {
      const stem = `${at.path.at(-1) ?? 'root'}`;
      let name = stem;
      for (let n = 2; this.names.has(name); n++) name = `${stem}${n}`;
      this.names.add(name);
      this.targets.set(place, { name, at });
    }
    return typed('REF', { name: this.targets.get(place)?.name });
  }

  private translate(given: Located): Typeset {
    const { schema } = given;
    if (typeof schema === 'boolean') return schema ? ANYTHING : nothing();
    if (!isObject(schema))
      cannotImport(given, undefined, `${glimpse(schema)} is neither an object nor a boolean`);
    if ((draftOf(given) ?? this.draft) !== this.draft)
      cannotImport(given, '$schema', 'a document cannot mix drafts');

    // In draft 7, a `$ref` silences the keywords beside it.
    const isOnlyRef = this.draft === 'draft-07' && schema.$ref !== undefined;
    const heard = isOnlyRef ? { $ref: schema.$ref } : schema;
    const at = {
      ...given,
      schema: keywordsOf({ ...given, schema: heard }, this.draft, this.isDraftGuessed),
    };
    for (const keyword of ['$dynamicRef', 'unevaluatedItems', 'unevaluatedProperties']) {
      if (keyword in at.schema && at.schema[keyword] !== true)
        cannotImport(at, keyword, 'it is not supported');
    }
    const parts: Typeset[] = [...this.byValue(at), ...this.byLogic(at)].filter(
      (part) => part !== ANYTHING,
    );
    // `NOT` alone would let `undefined` through.
    if (at.schema.not !== undefined) {
      parts.push(
        ...(parts.length === 0 ? [ANYTHING as Typeset] : []),
        typed('NOT', { $: this.typesetAt(at, 'not') }),
      );
    }
    return annotate(parts.length === 0 ? ANYTHING : allOf(parts), annotationsOf(schema));
  }

  /** `type`, `enum`, `const`, and the keywords that apply to one type each. */
  private byValue(at: Located<JsonSchema>): Typeset[] {
    const { schema } = at;
    const lists = ['const' in schema && [schema.const], schema.enum].filter(Array.isArray);
    const constrained = Object.keys(schema)
      .filter((name) => name !== 'format' || this.assertsFormats)
      .some((name) => KEYWORDS[this.draft][name].on !== undefined);
    if (schema.type === undefined && !constrained) return lists.map(choices);

    const named = new Set([schema.type ?? JSON_TYPES].flat() as JsonType[]);
    if (named.has('number')) named.delete('integer');
    const byType = eitherType([...named].map((type) => BY_TYPE[type](at, this)));
    // Strings and numbers hold no references, so the listed values can be sifted here and now.
    const isScalar = !named.has('object') && !named.has('array');
    if (lists.length === 0 || (constrained && !isScalar)) return [byType, ...lists.map(choices)];
    return lists.map((values) => choices(values.filter((value) => verdictOf(value, byType, {}))));
  }

  private byLogic(at: Located<JsonSchema>): Typeset[] {
    const { schema } = at;
    const each = (keyword: string): Typeset[] =>
      ((schema[keyword] ?? []) as List).map((_, i) => this.typesetAt(at, keyword, i));
    const parts =
      schema.$ref === undefined
        ? []
        : [this.refer(this.references.follow(at, schema.$ref as string))];
    for (const typeset of each('allOf')) parts.push(typeset);
    if (schema.anyOf) parts.push(typed('ANY_OF', { $: each('anyOf') }));
    if (schema.oneOf) parts.push(typed('ANY_OF', { $: each('oneOf'), exclusive: true }));
    if ('if' in schema && ('then' in schema || 'else' in schema)) {
      const condition = this.shared(at, 'if');
      const [then, otherwise] = ['then', 'else'].map((keyword) =>
        keyword in schema ? this.typesetAt(at, keyword) : ANYTHING,
      );
      parts.push(
        typed('ANY_OF', {
          $: [allOf([condition, then]), allOf([typed('NOT', { $: condition }), otherwise])],
        }),
      );
    }
    return parts;
  }

  /** A typeset to be used twice. Written out twice at every level, nested ones would double. */
  private shared(at: Located<JsonSchema>, keyword: string): Typeset {
    return at.path.includes(keyword)
      ? this.refer(this.references.descend(at, [keyword]))
      : this.typesetAt(at, keyword);
  }

  whole(): Typeset {
    let $ = this.translate(this.references.root);
    const definitions: [string, Typeset][] = [];
    for (const { name, at } of this.targets.values()) {
      const isRoot = at.path.length === 0;
      definitions.push([name, isRoot ? $ : this.translate(at)]);
      if (isRoot) $ = typed('REF', { name });
    }
    const typeset =
      definitions.length === 0 ? $ : typed('SCOPE', { $defs: Object.fromEntries(definitions), $ });
    resolve(
      typeset,
      {},
      {
        report: (path, { message: reason }) => {
          const target = [...this.targets.values()].find(
            ({ name }) => path[1] === '$defs' && name === path[2],
          );
          cannotImport(
            target?.at ?? { path: [] },
            undefined,
            `as a typeset, and through any "$ref", ${reason}`,
          );
        },
      },
    );
    return typeset;
  }
}

/**
 * The typeset that takes exactly the JSON values that a schema does. It throws for a schema that
 * no typeset can say, and names the keyword and its place.
 * @example const user = compile(fromJsonSchema(JSON.parse(text)));
 */
/*#__NO_SIDE_EFFECTS__*/
export function fromJsonSchema(schema: unknown, options?: FromJsonSchemaOptions): Typeset {
  if (options?.draft !== undefined && !Object.hasOwn(META_SCHEMAS, options.draft)) {
    throw new Error(
      `Invalid option draft: ${glimpse(options.draft)} is not draft-2020-12 or draft-07`,
    );
  }
  const draft = draftOf({ schema, path: [] }) ?? options?.draft;
  try {
    return new Translation(
      schema,
      draft ?? 'draft-2020-12',
      !draft,
      options?.formats === true,
    ).whole();
  } catch (error) {
    if (isStackOverflow(error)) cannotImport({ path: [] }, undefined, 'it nests too deeply');
    throw error;
  }
}
