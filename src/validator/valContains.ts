import { failureIn, PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { Fork } from '../run/state/Fork';
import { containsRules } from '../typeset/rules/collections';
import type { Args } from '../typeset/syntax/Typeset';
import { checkBounds } from './bounds';

export const valContains: TypeValidator = (value, visit) => {
  if (!Array.isArray(value)) return visit.refuse('type');
  const rules = containsRules(visit.args as Args);
  const items = visit.enter();
  if (items.error) return items.error;
  items.room = 1;
  let count = 0;
  for (let i = 0; i < value.length; i++) {
    items.key = i;
    const fork = new Fork(items.run);
    const result = fork.close(items.recurse(value[i], rules.$, items));
    fork.undo();
    if (result.valid) count++;
    else if (failureIn(result).isUndecided) return visit.refuseAsTooDeep();
  }
  return checkBounds(count, rules, visit) ?? PASSED;
};
