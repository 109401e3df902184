import { hasMime, isFile } from '../predicate/file';
import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { fileRules } from '../typeset/rules/builtins';
import { checkBounds } from './bounds';

export const valFile: TypeValidator = (value, visit) => {
  if (!isFile(value)) return visit.refuse('type');
  const rules = fileRules(visit.args ?? {});
  const error = checkBounds(value.size, rules, visit);
  const { mime } = rules;
  return mime && !hasMime(value, mime) ? visit.refuse('mime', mime, error) : (error ?? PASSED);
};
