import { collectionRules } from '../typeset/rules/collections';
import { isSet } from '../validation/builtins';
import { assertMemberTypeset, failsBounds } from './bounds';
import { FAIL, type TypeValidator } from './Run';

export const valSet: TypeValidator = (value, args, run, at) => {
  if (!isSet(value)) return run.fail('type');
  const mvv = run.builds ? new Set() : undefined;
  if (args === undefined) return mvv;
  const rules = collectionRules(args, 'SET');
  const { $values } = rules;
  assertMemberTypeset($values, value.size);
  if (failsBounds(value.size, rules, run) || $values === undefined) return mvv;
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  let index = 0;
  for (const member of value) {
    const kept = run.check(member, $values, run, inside);
    if (kept !== FAIL) mvv?.add(kept);
    else if (run.failAt('setMember', member, index)) return;
    index++;
  }
  return mvv;
};
