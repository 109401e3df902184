import { isPlainObject } from './objects';

/** As in RTV.js, a boxed symbol counts. */
export function isSymbol(value: unknown): boolean {
  if (typeof value !== 'object') return typeof value === 'symbol';
  return Object.prototype.toString.call(value) === '[object Symbol]' && !isPlainObject(value);
}

export const isNumber = (value: unknown): value is number =>
  typeof value === 'number' && !Number.isNaN(value);

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

/** A finite number with a fraction, or zero. */
export const isFloat = (value: unknown): value is number =>
  Number.isFinite(value) && (value === 0 || !Number.isInteger(value));

/** Looks at the value alone, not at what an array or object holds. */
export function isJson(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value) ||
    Array.isArray(value) ||
    isPlainObject(value)
  );
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += (text.codePointAt(i) as number) > 0xffff ? 2 : 1) count++;
  return count;
}

/** Tests from the start of the text, whatever the regex's flags or its last use. */
export function matches(regex: RegExp, text: string): boolean {
  regex.lastIndex = 0;
  return regex.test(text);
}

/** Whether it is JSON throughout; undefined if it nests more than `room` levels before it is not. */
export function isDeepJson(value: unknown, room: number): boolean | undefined {
  if (!isJson(value)) return false;
  if (typeof value !== 'object' || value === null) return true;
  if (room <= 0) return undefined;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    const verdict = isDeepJson(member, room - 1);
    if (verdict !== true) return verdict;
  }
  return true;
}
