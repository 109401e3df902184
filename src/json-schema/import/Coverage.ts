import { allOf, typed } from '../../typeset/syntax/build';
import type { List } from '../../typeset/syntax/parts';
import type { Path } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { withKeys } from './byType';
import { ANYTHING, negated } from './compose';
import { heeded } from './dialects';
import type { Importer } from './Importer';
import { identityOf, type Located } from './Located';
import { keyPattern } from './patterns';

// `unevaluatedProperties` and `unevaluatedItems` apply to what the schemas beside them have left
// alone. Which schemas count depends on the value, but each under a condition that is itself a typeset.

/** The values for which something is evaluated: all of them, or those that a typeset takes. */
export type Covering = true | Typeset;

/** Each map holds the condition under which some keys or items are evaluated. */
export interface Covered {
  /** A key by its name; or so many leading items, by their number. */
  readonly named: Map<string | number, Covering>;
  /** The keys that a regex matches, by its source; or the items that a `REF` takes, by its name. */
  readonly matched: Map<string, Covering>;
  all: Covering | undefined;
}

const nothingCovered = (): Covered => ({ named: new Map(), matched: new Map(), all: undefined });

/** Works out what schemas evaluate, of objects or of lists. */
export class Coverage {
  private readonly known = new Map<string, Covered>();

  constructor(
    private readonly importer: Importer,
    private readonly keyword: 'unevaluatedProperties' | 'unevaluatedItems',
  ) {}

  /** What a schema evaluates before its own `unevaluated` keyword applies. */
  beside(at: Located<JsonSchema>): Covered {
    const covered = this.keyword === 'unevaluatedItems' ? this.ownItems(at) : this.ownKeys(at);
    for (const [inner, condition] of this.inPlace(at)) {
      const { named, matched, all } = this.of(inner);
      const merged = (before: Covering | undefined, own: Covering): Covering =>
        before === true || this.either(before, this.both(condition(), own));
      for (const [key, own] of named) covered.named.set(key, merged(covered.named.get(key), own));
      for (const [key, own] of matched)
        covered.matched.set(key, merged(covered.matched.get(key), own));
      if (all) covered.all = merged(covered.all, all);
    }
    return covered;
  }

  private of(given: Located): Covered {
    if (typeof given.schema === 'boolean') return nothingCovered();
    const at = heeded(this.importer.references.enter(given));
    const identity = identityOf(at);
    if (!this.known.has(identity)) {
      // A schema that applies itself to its own value is refused later.
      this.known.set(identity, nothingCovered());
      const hasOwn = this.keyword in at.schema;
      this.known.set(identity, hasOwn ? { ...nothingCovered(), all: true } : this.beside(at));
    }
    return this.known.get(identity) as Covered;
  }

  private ownKeys(at: Located<JsonSchema>): Covered {
    const { properties = {}, patternProperties = {} } = at.schema as Record<string, object>;
    return {
      named: new Map(Object.keys(properties).map((key) => [key, true])),
      matched: new Map(
        Object.keys(patternProperties).map((source) => [keyPattern(at, source), true]),
      ),
      all: 'additionalProperties' in at.schema || undefined,
    };
  }

  private ownItems(at: Located<JsonSchema>): Covered {
    const { items, prefixItems = items, additionalItems, contains } = at.schema;
    const covered = nothingCovered();
    if (Array.isArray(prefixItems)) covered.named.set(prefixItems.length, true);
    if ((Array.isArray(items) ? additionalItems : items) !== undefined) covered.all = true;
    if (contains !== undefined && at.dialect.draft === 'draft-2020-12') {
      const [, { name }] = this.referAt(at, 'contains') as ['REF', { name: string }];
      covered.matched.set(name, true);
    }
    return covered;
  }

  private referAt(at: Located, ...keys: Path): Typeset {
    return this.importer.refer(this.importer.references.descend(at, keys));
  }

  /** The schemas that apply to the value itself, and when each counts. A condition is made only if needed. */
  private *inPlace(at: Located<JsonSchema>): Generator<[Located, () => Covering]> {
    const { schema } = at;
    const { references } = this.importer;
    const under = (...keys: Path): Located => references.descend(at, keys);
    for (const target of references.targetsOf(at)) yield [target, () => true];
    for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
      for (const i of ((schema[keyword] ?? []) as List).keys())
        yield [under(keyword, i), () => keyword === 'allOf' || this.referAt(at, keyword, i)];
    }
    for (const keyword of 'if' in schema ? ['if', 'then', 'else'] : []) {
      const test = (): Typeset => this.referAt(at, 'if');
      if (keyword in schema)
        yield [under(keyword), keyword === 'else' ? () => negated(test()) : test];
    }
    for (const key of Object.keys(schema.dependentSchemas ?? {}))
      yield [under('dependentSchemas', key), () => withKeys([[key, ANYTHING]])];
  }

  private both(a: Covering, b: Covering): Covering {
    return a === true ? b : b === true ? a : this.importer.share(allOf([a, b]));
  }

  private either(a: Typeset | undefined, b: Covering): Covering {
    return a === undefined || b === true ? b : this.importer.share(typed('ANY_OF', { $: [a, b] }));
  }
}
