import { arrayRules } from '../typeset/rules/collections';
import { assertMemberTypeset, failsBounds } from './bounds';
import { findRepeat } from './equality';
import { FAIL, type TypeValidator } from './Run';

/** A longer `mvv` grows as it goes, since its first item may be the one that fails. */
export const MAX_PRESIZED = 100_000;

export const valArray: TypeValidator = (value, args, run, at) => {
  if (!Array.isArray(value)) return run.fail('type');
  if (args === undefined) return [];
  const rules = arrayRules(args);
  const { $, unique } = rules;
  const { length } = value;
  assertMemberTypeset($, length);
  if (failsBounds(length, rules, run) || ($ === undefined && !unique)) return [];
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  if (unique) {
    const repeat = findRepeat(value, run.maxDepth - inside.depth, run);
    if (repeat === undefined ? run.failTooDeep() : repeat >= 0 && run.fail('unique', repeat))
      return;
  }
  if ($ === undefined) return [];
  const mvv = run.builds ? new Array(length < MAX_PRESIZED ? length : 0) : undefined;
  for (let i = 0; i < length; i++) {
    inside.key = i;
    const kept = run.check(value[i], $, run, inside);
    if (kept === FAIL) {
      if (run.failAt('member', i)) return;
    } else if (mvv !== undefined) mvv[i] = kept;
  }
  return mvv;
};
