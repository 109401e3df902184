import { isDate } from '../../predicate/builtins';
import { readDate } from '../../read/input/dates';
import { readBigInt, readNumber } from '../../read/input/numbers';
import { readString } from '../../read/input/scalars';
import type { Bounds } from '../../typeset/rules/bounds';
import { isIntegerType, type NumberType } from '../../typeset/rules/number';
import type { Alternative } from '../../typeset/tree/Node';

function clamp<T extends number | bigint>(value: T, { min, max }: Bounds<T>): T {
  if (min !== undefined && value < min) return min;
  return max !== undefined && value > max ? max : value;
}

/** Only integers have a value next to an exclusive bound. */
function nearestInteger(value: number, { rules }: Alternative<NumberType>): number {
  const { gt = -Infinity, lt = Infinity } = rules;
  const inside = clamp(Math.round(value) || 0, { min: Math.floor(gt) + 1, max: Math.ceil(lt) - 1 });
  return clamp(inside, rules);
}

/** The start of a text, which never ends in half a surrogate pair. */
function cut(text: string, { rules: { max, codePoints } }: Alternative<'STRING'>): string {
  if (max === undefined) return text;
  if (codePoints) return [...text.slice(0, 2 * max)].slice(0, max).join('');
  const end = Math.floor(max);
  return text.slice(0, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end);
}

/**
 * A scalar brought within a type's bounds; undefined if there is nothing of it to keep. It may
 * still break another rule. Text in a format is not cut, as half an address is another address.
 */
export function withinBounds(type: Alternative, value: unknown): unknown {
  switch (type.type) {
    case 'STRING': {
      const text = typeof value === 'string' ? value : readString(value);
      return text === undefined || type.format ? undefined : cut(text, type);
    }
    case 'BIGINT': {
      const bigint = typeof value === 'bigint' ? value : readBigInt(value);
      return bigint === undefined ? undefined : clamp(bigint, type.rules);
    }
    case 'DATE': {
      const time = (isDate(value) ? value : readDate(value))?.getTime() ?? NaN;
      return Number.isNaN(time) ? undefined : new Date(clamp(time, type.rules));
    }
    case 'NUMBER':
    case 'FINITE':
    case 'FLOAT':
    case 'INT':
    case 'SAFE_INT': {
      const number = typeof value === 'number' ? value : readNumber(value);
      if (number === undefined || Number.isNaN(number)) return undefined;
      return isIntegerType(type.type) ? nearestInteger(number, type) : clamp(number, type.rules);
    }
    default:
      return undefined;
  }
}
