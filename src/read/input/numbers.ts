import { toDecimal } from '../../predicate/decimal';
import { isIntegerText } from '../../predicate/format/text';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Up to this many digits, and the power of ten that scales them, are exact in a number. */
const MAX_EXACT_DIGITS = 15;

const [ZERO, MINUS, POINT] = [48, 45, 46];

/** Reads short, plain digits, which is nearly every number in real input. Undefined means nothing. */
function readShortDecimal(text: string): number | undefined {
  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start || length > MAX_EXACT_DIGITS) return undefined;
  let digits = 0;
  let scale = 0;
  for (let i = start; i < length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === POINT - ZERO && scale === 0 && i > start) scale = 1;
    else return undefined;
  }
  // One division of two exact numbers is correctly rounded.
  const size = scale === 0 ? digits : digits / scale;
  return start === 1 ? -size : size;
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text.trim());
}

/** A fraction may be rounded, but a whole number must be the very one that was written. */
function readDecimal(text: string): number | undefined {
  const match = DECIMAL.exec(text.trim());
  const number = Number(match?.[0]);
  if (match === null || !Number.isFinite(number)) return undefined;
  if (!Number.isInteger(number)) return number;
  const [, whole, fraction = '', exponent] = match;
  const size = Math.abs(number);
  const written = withoutTrailingZeros((whole + fraction).replace(/^0+/, ''));
  const isShortest = written === withoutTrailingZeros(`${toDecimal(size)[0]}`);
  // An exponent says that the digits are rounded. Without one, each of them is meant.
  const isExact = exponent !== undefined || written === withoutTrailingZeros(`${BigInt(size)}`);
  return isShortest && isExact ? number : undefined;
}

export function readNumberText(text: string): number | undefined {
  return readShortDecimal(text) ?? readDecimal(text);
}

export function readNumber(value: unknown): number | undefined {
  if (typeof value === 'string') return readNumberText(value);
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value))
    ? Number(value)
    : undefined;
}

export function readBigInt(value: unknown): bigint | undefined {
  const isExact =
    typeof value === 'string' ? isIntegerText(value.trim()) : Number.isSafeInteger(value);
  return isExact ? BigInt(value as string) : undefined;
}
