import { arrayRules } from '../typeset/rules/collections';
import { assertMemberTypeset, failsBounds } from './bounds';
import { findRepeat } from './equality';
import { FAIL, type TypeValidator } from './Run';

export const valArray: TypeValidator = (value, args, run, at) => {
  if (!Array.isArray(value)) return run.fail('type');
  const mvv: unknown[] | undefined = run.builds ? [] : undefined;
  if (args === undefined) return mvv;
  const rules = arrayRules(args);
  const { $, unique } = rules;
  const { length } = value;
  assertMemberTypeset($, length);
  if (failsBounds(length, rules, run) || ($ === undefined && !unique)) return mvv;
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  if (unique) {
    const repeat = findRepeat(value, run.maxDepth - inside.depth, run);
    if (repeat === undefined ? run.failTooDeep() : repeat >= 0 && run.fail('unique', repeat))
      return;
  }
  for (let i = 0; $ !== undefined && i < length; i++) {
    inside.key = i;
    const kept = run.check(value[i], $, run, inside);
    if (kept !== FAIL) mvv?.push(kept);
    else if (run.failAt('member', i)) return;
  }
  return mvv;
};
