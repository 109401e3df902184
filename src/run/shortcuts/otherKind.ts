import { isArguments } from '../../typeset/syntax/parts';
import type { Args } from '../../typeset/syntax/Typeset';

/**
 * Whether one of the commonest types is sure to refuse a value, and to find no fault in its own arguments.
 * A union need not try such a branch. False means nothing.
 */
export function isOfOtherKind(value: unknown, type: unknown, args: Args | undefined): boolean {
  if (type === 'OBJECT') return typeof value !== 'object' || value === null;
  if (type === 'STRING') return typeof value !== 'string' && args?.format === undefined;
  if (type === 'ARRAY') return !Array.isArray(value);
  if (type === 'INT' || type === 'FINITE' || type === 'SAFE_INT' || type === 'NUMBER')
    return typeof value !== 'number';
  if (args !== undefined) return false;
  return type === 'BOOLEAN' ? typeof value !== 'boolean' : type === 'NULL' && value !== null;
}

/** The same for a whole typeset, such as a branch of an `ANY_OF`. */
export function isOfOtherKindThan(value: unknown, typeset: unknown): boolean {
  if (!Array.isArray(typeset)) return isOfOtherKind(value, typeset, undefined);
  if (typeset.length === 1) return isOfOtherKind(value, typeset[0], undefined);
  return (
    typeset.length === 2 && isArguments(typeset[1]) && isOfOtherKind(value, typeset[0], typeset[1])
  );
}
