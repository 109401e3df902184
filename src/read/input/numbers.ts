import { toDecimal } from '../../predicate/decimal';
import { isIntegerText } from '../../predicate/format/text';
import type { TypeName } from '../../typeset/syntax/Typeset';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Up to this many digits, and the power of ten that scales them, are exact in a number. */
const MAX_EXACT_DIGITS = 15;

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** Reads short, plain digits, which is nearly every number in real input. For any other text it gives undefined, and the full reader decides. */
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

/** Text with the minus sign and the wide digits of other keyboards as ASCII, and no spaces between thousands. */
export function plainDigits(text: string): string {
  const plain = text
    .trim()
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace('\u2212', '-');
  return /^[+-]?[1-9]\d{0,2}(?:[ \xa0\u2009\u202f]\d{3})+(?:\.\d+)?$/.test(plain)
    ? plain.replace(/\s/g, '')
    : plain;
}

export const isDecimal = (plain: string): boolean => DECIMAL.test(plain);

/** Whether it is written as thousands are in German, such as `12.000`. */
export const hasThousandsPoints = (plain: string): boolean =>
  /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+$/.test(plain);

/** A fraction may be rounded, but a whole number must be the very one that was written. */
function readDecimal(text: string): number | undefined {
  const match = DECIMAL.exec(plainDigits(text));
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

/** Where only whole numbers will do, `12.000` has two readings. */
export function readWholeText(text: string): number | undefined {
  const number = readNumberText(text);
  const mayHavePoints = text.length > 4 && number !== undefined && Math.abs(number) < 1000;
  return mayHavePoints && hasThousandsPoints(plainDigits(text)) ? undefined : number;
}

export const textReaderOf = (type: TypeName): typeof readNumberText =>
  type === 'INT' || type === 'SAFE_INT' ? readWholeText : readNumberText;

export function readNumber(value: unknown, readText = readNumberText): number | undefined {
  if (typeof value === 'string') return readText(value);
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value))
    ? Number(value)
    : undefined;
}

export function readBigInt(value: unknown): bigint | undefined {
  const plain = typeof value === 'string' ? plainDigits(value) : value;
  const isExact = typeof plain === 'string' ? isIntegerText(plain) : Number.isSafeInteger(plain);
  return isExact ? BigInt(plain as string) : undefined;
}
