import { isIterable, isOneShot } from '../predicate/protocols';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { iterableRules } from '../typeset/rules/collections';
import { assertMemberTypeset } from './bounds';

export const valIterable: TypeValidator = (value, visit) => {
  if (!isIterable(value)) return visit.refuse('type');
  const $ = visit.args && iterableRules(visit.args).$;
  if ($ === undefined) return PASSED;
  if (isOneShot(value)) return visit.refuse('oneShot');

  const items = visit.enter();
  if (items.isDone) return items.result(value);
  let index = 0;
  for (const item of value) {
    items.check(item, $, index++);
    if (items.isDone) break;
  }
  assertMemberTypeset($, index);
  return items.result(value);
};
