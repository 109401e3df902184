import { matches } from '../../predicate/primitives';
import { regexOf } from '../../typeset/rules/regex';
import { allOf, typed } from '../../typeset/syntax/build';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { constraintAt, withKeys } from './byType';
import { cannotImport } from './cannotImport';
import { negated, unless } from './compose';
import { type Covering, Coverage, type Covered } from './Coverage';
import type { Importer } from './Importer';
import type { Located } from './Located';

/** Each condition on a regex or on a `contains` doubles the size of the typeset. */
const MAX_CONDITIONS = 8;

type Group<Key> = [condition: Typeset, keys: Key[]];

/** The keys that are always evaluated, and the others by their conditions. */
function byCondition<Key>(
  conditions: ReadonlyMap<Key, Covering>,
): [always: Key[], sometimes: Group<Key>[]] {
  const always: Key[] = [];
  const groups = new Map<string, Group<Key>>();
  for (const [key, condition] of conditions) {
    if (condition === true) {
      always.push(key);
      continue;
    }
    const text = JSON.stringify(condition);
    if (!groups.has(text)) groups.set(text, [condition, []]);
    groups.get(text)?.[1].push(key);
  }
  return [always, [...groups.values()]];
}

/** A choice between two rules, which fails as the one that applies does. */
function whether(condition: Typeset, then: Typeset, otherwise: Typeset): Typeset {
  return allOf([unless(negated(condition), then), unless(condition, otherwise)]);
}

/** A rule for each combination of the conditions, given the matchers that count under it. */
function forEachCase(
  at: Located,
  keyword: string,
  matched: Covered['matched'],
  ruleFor: (matchers: readonly string[]) => Typeset,
): Typeset {
  const [always, groups] = byCondition(matched);
  if (groups.length > MAX_CONDITIONS)
    cannotImport(
      at,
      keyword,
      `it depends on patterns or "contains" in more than ${MAX_CONDITIONS} branches`,
    );
  const from = (index: number, matchers: readonly string[]): Typeset => {
    if (index === groups.length) return ruleFor(matchers);
    const [condition, more] = groups[index];
    return whether(condition, from(index + 1, [...matchers, ...more]), from(index + 1, matchers));
  };
  return from(0, always);
}

function keysRule(at: Located<JsonSchema>, { named, matched }: Covered, rest: Typeset): Typeset {
  const isClosed = at.schema.unevaluatedProperties === false;
  const unexpected = typed('UNDEFINED', { message: 'unexpected key' });
  const otherwise = isClosed ? unexpected : typed('ANY_OF', { $: [rest, 'UNDEFINED'] });
  const [, groups] = byCondition(named as Map<string, Covering>);
  return forEachCase(at, 'unevaluatedProperties', matched, (sources) => {
    const isFree = (key: string): boolean =>
      !sources.some((source) => matches(regexOf(source, 'u'), key));
    const $patterns =
      sources.length > 0 ? Object.fromEntries(sources.map((source) => [source, 'ANY'])) : undefined;
    const ofOthers = withKeys(
      [...named.keys()].map((key) => [key as string, 'ANY']),
      { $patterns, ...(isClosed ? { exact: true } : { $rest: rest }) },
    );
    const ofNamed = groups.map(([condition, keys]) =>
      typed('ANY_OF', {
        $: [withKeys(keys.filter(isFree).map((key) => [key, otherwise])), condition],
        blame: 0,
      }),
    );
    return allOf([ofOthers, ...ofNamed]);
  });
}

function itemsRule(at: Located<JsonSchema>, { named, matched }: Covered, rest: Typeset): Typeset {
  const isClosed = at.schema.unevaluatedItems === false;
  const counts = [...(named as Map<number, Covering>)].sort(([a], [b]) => a - b);
  const least = Math.max(
    0,
    ...counts.map(([count, condition]) => (condition === true ? count : 0)),
  );
  return forEachCase(at, 'unevaluatedItems', matched, (names) => {
    const contained = names.map((name) => typed('REF', { name }));
    const other = isClosed ? undefined : rest;
    const $rest = names.length > 0 ? typed('ANY_OF', { $: [rest, ...contained], blame: 0 }) : other;
    const after = (count: number): Typeset =>
      typed('TUPLE', { $: Array(count).fill('ANY'), $rest, min: 0 });
    return counts.reduce(
      (shorter, [count, condition]) =>
        count > least ? whether(condition as Typeset, after(count), shorter) : shorter,
      after(least),
    );
  });
}

/** The keywords `unevaluatedProperties` and `unevaluatedItems`, as typesets that take any other type. */
export class Unevaluated {
  private readonly kinds;

  constructor(private readonly importer: Importer) {
    this.kinds = (
      [
        ['unevaluatedProperties', 'OBJECT', keysRule],
        ['unevaluatedItems', 'ARRAY', itemsRule],
      ] as const
    ).map(([keyword, type, ruleOf]) => ({
      keyword,
      type,
      ruleOf,
      coverage: new Coverage(importer, keyword),
    }));
  }

  /** `others` is the typeset for the schema's other keywords. */
  rulesAt(at: Located<JsonSchema>, others: Typeset): Typeset[] {
    return this.kinds.flatMap(({ keyword, type, ruleOf, coverage }) => {
      const given = constraintAt(at, keyword, this.importer);
      if (given === undefined) return [];
      const covered = coverage.beside(at);
      if (covered.all === true) return [];
      // It stands in the rule many times over.
      const rest = at.schema[keyword] === false ? given : this.importer.share(given);
      const rule = ruleOf(at, covered, rest);
      const whole = unless(negated(type), covered.all ? unless(covered.all, rule) : rule);
      const conditions = [covered.all, ...covered.named.values(), ...covered.matched.values()];
      if (conditions.every((each) => each === undefined || each === true)) return [whole];
      // A branch that fails evaluates nothing, and to call its keys unexpected as well would mislead.
      return [typed('ANY_OF', { $: [whole, negated(this.importer.share(others))], blame: 0 })];
    });
  }
}
