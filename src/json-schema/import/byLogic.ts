import { isObject } from '../../predicate/objects';
import { typed } from '../../typeset/syntax/build';
import type { List } from '../../typeset/syntax/parts';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { constraintAt } from './byType';
import { ANYTHING, negated, nothing, unless } from './compose';
import type { Importer, Located } from './Located';

/** References, `allOf`, `anyOf` and `oneOf`. */
export function byBranches(at: Located<JsonSchema>, importer: Importer): Typeset[] {
  const { schema } = at;
  const each = (keyword: string): Typeset[] =>
    ((schema[keyword] ?? []) as List).map((_, i) => importer.typesetAt(at, keyword, i));
  const referred = importer.references.targetsOf(at).map((target) => importer.refer(target));
  const parts = [...referred, ...each('allOf')];
  if (schema.anyOf) parts.push(typed('ANY_OF', { $: each('anyOf') }));
  if (schema.oneOf) parts.push(typed('ANY_OF', { $: each('oneOf'), exclusive: true }));
  return parts;
}

/** What to say of a value that a `not` refuses, unless naming what that takes says it well. */
function messageOfNot(schema: unknown): string | undefined {
  const {
    type,
    required,
    description: _,
    ...others
  } = isObject(schema) ? schema : ({} as JsonSchema);
  const keywords = Object.keys(others);
  if (keywords.length === 0 && Array.isArray(required) && required.length > 0)
    return `must not have ${required.join(' together with ')}`;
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
    parts.push(refused === ANYTHING ? nothing() : negated(refused, messageOfNot(schema.not)));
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
