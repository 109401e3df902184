import { collectionRules } from '../typeset/rules/collections';
import { isMap } from '../validation/builtins';
import { matches } from '../validation/primitives';
import { assertMemberTypeset, failsBounds } from './bounds';
import { FAIL, type TypeValidator } from './Run';

export const valMap: TypeValidator = (value, args, run, at) => {
  if (!isMap(value)) return run.fail('type');
  const mvv = run.builds ? new Map() : undefined;
  if (args === undefined) return mvv;
  const rules = collectionRules(args, 'MAP');
  const { $keys, keyExp, $values } = rules;
  assertMemberTypeset($keys, value.size);
  assertMemberTypeset($values, value.size);
  if (failsBounds(value.size, rules, run) || !($keys || $values)) return mvv;
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  let index = 0;
  for (const [key, member] of value) {
    inside.key = undefined;
    const keptKey = $keys ? run.check(key, $keys, run, inside) : key;
    if (keptKey === FAIL) {
      if (run.failAt('key', key, index)) return;
    } else if (keyExp && !matches(keyExp, String(key)) && run.fail('keyExp', { key, keyExp }))
      return;

    inside.key = key;
    const kept = $values ? run.check(member, $values, run, inside) : member;
    if (kept !== FAIL) mvv?.set(keptKey, kept);
    else if (run.failAt('value', key, index)) return;
    index++;
  }
  return mvv;
};
