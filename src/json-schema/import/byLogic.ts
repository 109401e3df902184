import { isObject } from '../../predicate/objects';
import { either } from '../../result/describe';
import { typed } from '../../typeset/syntax/build';
import type { List } from '../../typeset/syntax/parts';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { constraintAt } from './byType';
import { ANYTHING, negated, nothing, unless } from './compose';
import type { Importer } from './Importer';
import type { Located } from './Located';

/** The keys that a schema requires, if it says nothing else. */
function onlyRequiredBy(schema: unknown): string[] | undefined {
  const {
    type: _,
    description: __,
    title: ___,
    required,
    ...others
  } = isObject(schema) ? schema : ({} as JsonSchema);
  return Object.keys(others).length === 0 && Array.isArray(required) && required.length > 0
    ? required
    : undefined;
}

/** What to say of a value that has the keys of several branches. */
function messageOfChoice(branches: List): Args | undefined {
  const choices = branches.map((branch) => onlyRequiredBy(branch)?.join(' with '));
  return choices.every((keys) => keys !== undefined)
    ? { exclusive: `must have only one of ${either(choices)}` }
    : undefined;
}

/** References, `allOf`, `anyOf` and `oneOf`. */
export function byBranches(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { schema } = at;
  const each = (keyword: string): Typeset[] =>
    ((schema[keyword] ?? []) as List).map((_, i) => importer.typesetAt(at, keyword, i));
  const referred = importer.references.targetsOf(at).map((target) => importer.refer(target));
  const parts = [...referred, ...each('allOf')];
  if (schema.anyOf) parts.push(typed('ANY_OF', { $: each('anyOf') }));
  if (schema.oneOf)
    parts.push(
      typed('ANY_OF', {
        $: each('oneOf'),
        exclusive: true,
        message: messageOfChoice(schema.oneOf as List),
      }),
    );
  return parts;
}

/** What to say of a value that a `not` refuses, unless naming what that takes says it well. */
function messageOfNot({ not: schema, required: beside }: JsonSchema): string | undefined {
  const {
    type,
    required: _,
    description: __,
    ...others
  } = isObject(schema) ? schema : ({} as JsonSchema);
  const keywords = Object.keys(others);
  const branches =
    keywords.join() === 'anyOf' && Array.isArray(others.anyOf) ? others.anyOf : [schema];
  const barred = branches.map((branch) => onlyRequiredBy(branch)?.join(' together with '));
  if (barred.length > 0 && barred.every((keys) => keys !== undefined)) {
    const needed = (beside as string[] | undefined)?.join(' and ');
    return `must not have ${either(barred)}${needed ? ` together with ${needed}` : ''}`;
  }
  const isPlain = keywords.every(
    (name) => name === 'enum' || name === 'const' || (type && name === 'pattern'),
  );
  return isPlain ? undefined : 'has a form that is not allowed';
}

/** `not` and `if`. Unlike the other translations, these may take `undefined`. */
export function byConditions(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { schema } = at;
  const parts: Typeset[] = [];
  if ('not' in schema) {
    const refused = importer.typesetAt(at, 'not');
    parts.push(refused === ANYTHING ? nothing() : negated(refused, messageOfNot(schema)));
  }
  if (!('if' in schema)) return parts;
  const [then, otherwise] = ['then', 'else'].map((keyword) => constraintAt(at, keyword, importer));
  if (!then && !otherwise) return parts;
  const test = importer.typesetAt(at, 'if');
  // Written out twice at every level, nested conditions would double.
  const condition = then && otherwise && at.path.includes('if') ? importer.share(test) : test;
  if (then) parts.push(unless(negated(condition), then));
  if (otherwise) parts.push(unless(condition, otherwise));
  return parts;
}
