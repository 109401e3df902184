import { builtinOf } from './builtinOf';
import { binaryKindOf } from './builtins';
import { isFile } from './file';

/** What sort of thing a value is, by the names that the grammar gives the kinds of its types. */
export function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value))
    return 'object';
  return builtinOf(value) ?? (binaryKindOf(value) ? 'binary' : isFile(value) ? 'file' : 'object');
}
