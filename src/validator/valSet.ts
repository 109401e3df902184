import { isSet } from '../predicate/builtins';
import type { TypeValidator } from '../run/TypeValidator';
import { collectionRules } from '../typeset/rules/collections';
import { assertMemberTypeset, checkBounds } from './bounds';

export const valSet: TypeValidator = (value, visit) => {
  if (!isSet(value)) return visit.refuse('type');
  const mvv = visit.at.run.builds ? new Set() : undefined;
  if (visit.args === undefined) return visit.keep(mvv);
  const rules = collectionRules(visit.args, 'SET');
  const { $values } = rules;
  assertMemberTypeset($values, value.size);
  const error = checkBounds(value.size, rules, visit);
  if ($values === undefined) return error ?? visit.keep(mvv);

  const members = visit.enter(error);
  for (const member of value) {
    if (members.isDone) break;
    const kept = members.check(member, $values, member, 'setMember');
    mvv?.add(kept);
    members.position++;
  }
  return members.result(mvv);
};
