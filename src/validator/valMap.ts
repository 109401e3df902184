import { isMap } from '../predicate/builtins';
import { matches } from '../predicate/primitives';
import type { TypeValidator } from '../run/TypeValidator';
import { collectionRules } from '../typeset/rules/collections';
import { assertMemberTypeset, checkBounds } from './bounds';

export const valMap: TypeValidator = (value, visit) => {
  if (!isMap(value)) return visit.refuse('type');
  const mvv = visit.at.run.builds ? new Map() : undefined;
  if (visit.args === undefined) return visit.keep(mvv);
  const rules = collectionRules(visit.args, 'MAP');
  const { $keys, keyExp, $values } = rules;
  assertMemberTypeset($keys, value.size);
  assertMemberTypeset($values, value.size);
  const error = checkBounds(value.size, rules, visit);
  if (!$keys && !$values) return error ?? visit.keep(mvv);

  const entries = visit.enter(error);
  for (const [key, member] of value) {
    if (entries.isDone) break;
    const errorBefore = entries.error;
    const keptKey = $keys ? entries.check(key, $keys, key, 'key') : key;
    const hasKeyPassed = entries.error === errorBefore;
    if (keyExp && hasKeyPassed && !matches(keyExp, String(key))) {
      entries.refuse('keyExp', { key, keyExp });
    }
    if (entries.isDone) break;
    const kept = $values ? entries.check(member, $values, key, 'value') : member;
    mvv?.set(keptKey, kept);
    entries.position++;
  }
  return entries.result(mvv);
};
