import type { TypeValidator } from '../run/TypeValidator';
import { findRepeat } from '../run/state/equality';
import type { Members } from '../run/Members';
import { arrayRules } from '../typeset/rules/collections';
import type { List } from '../typeset/syntax/parts';
import { assertMemberTypeset, checkBounds } from './bounds';

/** A longer `mvv` grows as it goes, since its first item may be the one that fails. */
export const MAX_PRESIZED = 100_000;

export const valArray: TypeValidator = (value, visit) => {
  if (!Array.isArray(value)) return visit.refuse('type');
  if (visit.args === undefined) return visit.keep([]);
  const rules = arrayRules(visit.args);
  const { $, unique } = rules;
  const { length } = value;
  assertMemberTypeset($, length);
  const error = checkBounds(length, rules, visit);
  if ($ === undefined && !unique) return error ?? visit.keep([]);

  const items = visit.enter(error);
  if (unique && !items.isDone) checkUnique(value, items);
  if ($ === undefined) return items.result([]);

  const mvv = items.run.builds ? new Array(length < MAX_PRESIZED ? length : 0) : undefined;
  for (let i = 0; i < length && !items.isDone; i++) {
    const kept = items.check(value[i], $, i);
    if (mvv !== undefined) mvv[i] = kept;
  }
  return items.result(mvv);
};

function checkUnique(list: List, items: Members): void {
  const { run, depth } = items;
  const repeat = findRepeat(list, run.maxDepth - depth, run);
  if (repeat === undefined) items.refuse('maxDepth', run.maxDepth);
  else if (repeat >= 0) items.refuse('unique', repeat);
}
