import { type Dictionary, isObject, setOwn } from '../predicate/objects';
import { matches } from '../predicate/primitives';
import { withLastResort } from '../run/Branches';
import type { TypeValidator } from '../run/TypeValidator';
import { collectionRules } from '../typeset/rules/collections';
import { single } from '../typeset/syntax/parts';
import { admits } from '../typeset/syntax/qualifiers';
import { assertMemberTypeset, checkBounds } from './bounds';

export const valHashMap: TypeValidator = (value, visit) => {
  if (!isObject(value)) return visit.refuse('type');
  const { args, qualifier } = visit;
  const mvv: Dictionary | undefined = visit.at.run.builds ? {} : undefined;
  if (args === undefined) return visit.keep(mvv);
  const rules = collectionRules(args, 'HASH_MAP');
  const { keyExp, $values, deep } = rules;
  const keys = Object.keys(value);
  assertMemberTypeset($values, keys.length);
  const error = checkBounds(keys.length, rules, visit);
  if (!keyExp && !$values) return error ?? visit.keep(mvv);

  const members = visit.enter(error);
  const valueOrMap = deep && withLastResort($values, single(qualifier, 'HASH_MAP', args));
  for (const key of keys) {
    if (keyExp && !members.isDone && !matches(keyExp, key))
      members.refuse('keyExp', { key, keyExp });
    if (members.isDone) break;
    if ($values === undefined) continue;
    const member = value[key];
    const mayNest = deep && (isObject(member) || admits(qualifier, member));
    const kept = mayNest
      ? members.check(member, valueOrMap, key, 'value')
      : members.check(member, $values, key, deep ? 'leaf' : 'value');
    if (mvv !== undefined) setOwn(mvv, key, kept);
  }
  return members.result(mvv);
};
