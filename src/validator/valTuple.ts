import type { TypeValidator } from '../run/TypeValidator';
import { tupleRules } from '../typeset/rules/collections';
import type { Args } from '../typeset/syntax/Typeset';
import { checkBounds } from './bounds';

export const valTuple: TypeValidator = (value, visit) => {
  if (!Array.isArray(value)) return visit.refuse('type');
  const rules = tupleRules(visit.args as Args);
  const { list, $rest } = rules;

  const items = visit.enter(checkBounds(value.length, rules, visit));
  const mvv: unknown[] | undefined = items.run.builds ? [] : undefined;
  const end = Math.min(value.length, rules.max ?? Infinity);
  for (let i = 0; i < end && !items.isDone; i++) {
    const kept = items.check(value[i], i < list.length ? list[i] : $rest, i);
    mvv?.push(kept);
  }
  return items.result(mvv);
};
