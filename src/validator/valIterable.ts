import { iterableRules } from '../typeset/rules/collections';
import { isIterable, isOneShot } from '../validation/protocols';
import { assertMemberTypeset } from './bounds';
import { FAIL, type TypeValidator } from './Run';

export const valIterable: TypeValidator = (value, args, run, at) => {
  if (!isIterable(value)) return run.fail('type');
  const $ = args && iterableRules(args).$;
  if ($ === undefined) return value;
  if (isOneShot(value)) return run.fail('oneShot');
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  let index = 0;
  for (const member of value) {
    inside.key = index;
    if (run.check(member, $, run, inside) === FAIL && run.failAt('member', index)) return;
    index++;
  }
  assertMemberTypeset($, index);
  return value;
};
