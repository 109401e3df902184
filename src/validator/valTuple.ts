import { tupleRules } from '../typeset/rules/collections';
import type { Args } from '../typeset/Typeset';
import { failsBounds } from './bounds';
import { FAIL, type TypeValidator } from './Run';

export const valTuple: TypeValidator = (value, args, run, at) => {
  if (!Array.isArray(value)) return run.fail('type');
  const rules = tupleRules(args as Args);
  const { list, $rest } = rules;
  if (failsBounds(value.length, rules, run)) return;
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  const mvv: unknown[] | undefined = run.builds ? [] : undefined;
  const end = Math.min(value.length, rules.max ?? Infinity);
  for (let i = 0; i < end; i++) {
    inside.key = i;
    const kept = run.check(value[i], i < list.length ? list[i] : $rest, run, inside);
    if (kept !== FAIL) mvv?.push(kept);
    else if (run.failAt('member', i)) return;
  }
  return mvv;
};
