import type { List } from '../../typeset/syntax/parts';
import { admits, isQualifier } from '../../typeset/syntax/qualifiers';

/**
 * True if the typeset is one of the commonest types with no arguments, and the value passes it. That
 * is most of any real payload. False means nothing: the type's own module decides every failure.
 */
export function passesAtOnce(value: unknown, typeset: unknown): boolean {
  if (typeof typeset === 'string') return isOfBareType(value, typeset);
  return Array.isArray(typeset) && typeset.length <= 2 && passesShortList(value, typeset);
}

/** For `[type]` and `[qualifier, type]`. */
function passesShortList(value: unknown, list: List): boolean {
  const type = list[list.length - 1];
  if (typeof type !== 'string') return false;
  if (list.length === 1) return isOfBareType(value, type);
  const qualifier = list[0];
  if (!isQualifier(qualifier)) return false;
  return isOfBareType(value, type) || (type === 'STRING' && admits(qualifier, value));
}

export function isOfBareType(value: unknown, type: unknown): boolean {
  if (typeof value === 'string') return type === 'STRING' && value.length > 0;
  if (typeof value === 'boolean') return type === 'BOOLEAN';
  if (type === 'INT') return Number.isInteger(value);
  if (type === 'FINITE' || type === 'NUMBER') return Number.isFinite(value);
  return type === 'SAFE_INT' && Number.isSafeInteger(value);
}
