import { jsonRules } from '../typeset/rules/builtins';
import type { Dictionary } from '../validation/objects';
import { isJson } from '../validation/primitives';
import { FAIL, type TypeValidator } from './Run';

const DEEP_JSON = ['JSON', { deep: true }];

export const valJson: TypeValidator = (value, args, run, at) => {
  if (!isJson(value)) return run.fail('type');
  if (typeof value !== 'object' || value === null || !args || !jsonRules(args).deep) return value;
  const inside = run.enter(value, at);
  if (inside === undefined) return;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const member = (value as Dictionary)[key];
    if (run.check(member, DEEP_JSON, run, inside) === FAIL && run.failAt('member', key)) return;
  }
  return value;
};
