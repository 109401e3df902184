import { isAnyObject } from '../predicate/objects';
import { isJson } from '../predicate/primitives';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { jsonRules } from '../typeset/rules/builtins';

const DEEP_JSON = ['JSON', { deep: true }];

export const valJson: TypeValidator = (value, visit) => {
  if (!isJson(value)) return visit.refuse('type');
  if (!isAnyObject(value) || !visit.args || !jsonRules(visit.args).deep) return PASSED;

  const members = visit.enter();
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (members.isDone) break;
    members.check(value[key], DEEP_JSON, key);
  }
  return members.error ?? PASSED;
};
