// Regexes for numbers as JavaScript prints them. They match only what TypeScript takes as `${number}`.

/** From 1e21 on, a number is printed with an exponent. */
const MAX_DIGITS = 21;

const WHOLE = `(?:0|[1-9]\\d{0,${MAX_DIGITS - 1}})`;
const EXPONENT = 'e(?:-\\d{1,3}|\\+?(?:[12]?\\d?\\d|30[0-7]))';
export const UNSIGNED_PATTERN = `(?:${WHOLE}(?:\\.\\d+)?|[1-9](?:\\.\\d+)?${EXPONENT})`;

const anyDigits = (count: number): string => (count === 0 ? '' : `\\d{${count}}`);

/** For two numbers with equally many digits. */
function between(low: string, high: string): string[] {
  if (low === high) return [low];
  const [first, last, count] = [Number(low[0]), Number(high[0]), low.length - 1];
  const under = (digit: number, from: string, to: string): string[] =>
    between(from, to).map((rest) => digit + rest);
  if (first === last) return under(first, low.slice(1), high.slice(1));
  const [zeros, nines] = ['0'.repeat(count), '9'.repeat(count)];
  const [isLowRound, isHighRound] = [low.endsWith(zeros), high.endsWith(nines)];
  const [from, to] = [isLowRound ? first : first + 1, isHighRound ? last : last - 1];
  return [
    ...(isLowRound ? [] : under(first, low.slice(1), nines)),
    ...(from <= to ? [`[${from}-${to}]${anyDigits(count)}`] : []),
    ...(isHighRound ? [] : under(last, zeros, high.slice(1))),
  ];
}

/** For `0 <= low`. */
function unsigned(low: number, high: number): string[] {
  if (low > high) return [];
  const from = `${BigInt(low)}`;
  const to = high === Infinity ? '9'.repeat(from.length) : `${BigInt(high)}`;
  const patterns: string[] = [];
  for (let size = from.length; size <= to.length; size++) {
    const least = size === from.length ? from : '1'.padEnd(size, '0');
    patterns.push(...between(least, size === to.length ? to : '9'.repeat(size)));
  }
  const hasLonger = high === Infinity && from.length < MAX_DIGITS;
  return hasLonger ? [...patterns, `[1-9]\\d{${from.length},${MAX_DIGITS - 1}}`] : patterns;
}

/** The integers from `low` to `high`, either of which may be infinite. */
export function integerPattern(low: number, high: number): string {
  if (low === -Infinity && high === Infinity) return `(?:0|-?[1-9]\\d{0,${MAX_DIGITS - 1}})`;
  const negative = unsigned(Math.max(1, -high), -low).map((pattern) => `-${pattern}`);
  return `(?:${[...unsigned(Math.max(0, low), high), ...negative].join('|') || '(?!)'})`;
}
