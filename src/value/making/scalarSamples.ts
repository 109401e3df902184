import { toDecimal } from '../../predicate/decimal';
import type { FormatName } from '../../predicate/format/formats';
import { isIntegerType, type NumberType } from '../../typeset/rules/number';
import type { TypeName } from '../../typeset/syntax/Typeset';
import type { Alternative } from '../../typeset/tree/Node';

// Candidates for `create`, simplest first. They need not all be valid: each is checked. Most go on
// for ever, as a `unique` list needs different ones.

/** The longest string or collection that is made. */
export const MAX_SIZE = 100_000;

const day = (n: number): string => new Date(n * 86_400_000).toISOString().slice(0, 10);
const site = (n: number): string => `https://example.com/${n || ''}`;
const clock = (n: number): string => `00:00:00${n ? `.${n}` : ''}Z`;

const FORMAT_SAMPLES: Readonly<Record<FormatName, (n: number, pad: string) => string>> = {
  date: day,
  time: clock,
  'date-time': (n) => `${day(n)}T00:00:00Z`,
  'iso-date-time': (n) => `${day(n)}T00:00:00Z`,
  'iso-basic-date-time': (n) => `${day(n).replaceAll('-', '')}T000000Z`,
  'local-time': (n) => new Date((n % 1440) * 60_000).toISOString().slice(11, 16),
  month: (n) => `${1970 + n}-01`,
  week: (n) => `${1970 + n}-W01`,
  duration: (n) => `P${n}D`,
  email: (n, pad) => `a${pad}${n || ''}@example.com`,
  hostname: (n, pad) => `${pad}${n || ''}example.com`,
  ipv4: (n) => `127.0.${(n >> 8) % 256}.${n % 256}`,
  ipv6: (n) => `::${n.toString(16)}`,
  uri: (n, pad) => site(n) + pad,
  'uri-reference': (n, pad) => site(n) + pad,
  'uri-template': (n, pad) => site(n) + pad,
  url: (n, pad) => site(n) + pad,
  uuid: (n) => uuid(4, n),
  'json-pointer': (n, pad) => `/${pad}${n || ''}`,
  regex: (n, pad) => `a${pad}${n || ''}`,
  numeric: (n, pad) => `${'1'.repeat(pad.length)}${n}`,
  integer: (n, pad) => `${'1'.repeat(pad.length)}${n}`,
  alphanumeric: (n, pad) => `a${pad}${n || ''}`,
  base64: (n, pad) => `${n}`.padStart(4 + 4 * Math.ceil(pad.length / 4), 'A'),
};

function uuid(version: unknown, n: number): string {
  const zeros = '00000000-0000-0000-0000-000000000000';
  if (version === 0 || version === 15) return zeros.replaceAll('0', version.toString(16));
  return `00000000-0000-${Number(version)}000-8000-${n.toString(16).padStart(12, '0')}`;
}

function* counting<T>(make: (n: number) => T): Generator<T> {
  for (let n = 0; ; n++) yield make(n);
}

function strings({ rules }: Alternative<'STRING'>): Iterable<unknown> {
  const { exp, oneOf, partial = '', version, format } = rules;
  const min = Math.ceil(rules.min ?? (rules.nonEmpty ? 1 : 0));
  if (oneOf || exp || min > MAX_SIZE) return oneOf ?? [];
  if (version) return counting((n) => uuid(version[n % version.length], n));
  if (format === undefined)
    return counting((n) => (partial + (n ? n.toString(36) : '')).padEnd(min, n ? '_' : 'a'));
  if (!Object.hasOwn(FORMAT_SAMPLES, format as string)) return [];
  if (rules.schemes)
    return counting((n) => site(n).replace('https', () => `${rules.schemes?.[0]}`));
  const sample = FORMAT_SAMPLES[format as FormatName];
  return counting((n) => sample(n, 'a'.repeat(Math.max(min - sample(n, '').length, 0))));
}

function* numbers({ type, rules }: Alternative<NumberType>): Generator<unknown> {
  if (rules.oneOf) return yield* rules.oneOf;
  const { min = -Infinity, max = Infinity, gt = -Infinity, lt = Infinity, multipleOf } = rules;
  const [low, high] = [Math.max(min, gt), Math.min(max, lt)];
  const nearest = Math.min(Math.max(0, low), high);
  if (!Number.isFinite(nearest)) return yield nearest;

  // Steps are taken in decimal, so that three times 0.1 is 0.3.
  const [digits, exponent] = toDecimal(multipleOf ?? 1);
  const start = Math.round(nearest / (multipleOf ?? 1));
  const step = (k: number): number => Number(`${BigInt(k) * digits}e${exponent}`);
  for (let n = 0; Number.isFinite(start); n++) {
    yield step(start + n);
    if (n > 0) yield step(start - n);
    if (multipleOf !== undefined || isIntegerType(type)) continue;
    yield n === 0 ? nearest : nearest + (nearest === high ? -0.5 : 0.5) / n;
    if (Number.isFinite(high - low)) yield low + (high - low) / (n + 2);
  }
}

function bigints({ rules: { oneOf, min, max } }: Alternative<'BIGINT'>): Iterable<unknown> {
  if (max !== undefined && max < 0n) return oneOf ?? counting((n) => max - BigInt(n));
  return oneOf ?? counting((n) => (min !== undefined && min > 0n ? min : 0n) + BigInt(n));
}

function dates({
  rules: { min = -Infinity, max = Infinity },
}: Alternative<'DATE'>): Iterable<Date> {
  return counting((n) => new Date(max <= 0 ? max - n : Math.max(min, 0) + n));
}

function* binaries({
  rules: { oneOf = ['Uint8Array'], min = 0 },
}: Alternative<'BINARY'>): Generator<unknown> {
  for (const name of min > MAX_SIZE ? [] : oneOf) {
    if (typeof name !== 'string' || !/^(?:\w+\d\w*Array|\w*ArrayBuffer|DataView)$/.test(name))
      continue;
    const ctor = Reflect.get(globalThis, name);
    const size = Math.ceil(min / (ctor?.BYTES_PER_ELEMENT ?? 1));
    if (ctor) yield new ctor(name === 'DataView' ? new ArrayBuffer(size) : size);
  }
}

function functions({ rules: { kind, arity = 0 } }: Alternative<'FUNCTION'>): unknown[] {
  const byKind = { async: async () => {}, *generator() {}, async *asyncGenerator() {} };
  const made = kind ? byKind[kind as keyof typeof byKind] : () => {};
  return [Object.defineProperty(made, 'length', { value: arity })];
}

export const anything = (): unknown[] => [null, 0, 'a', '', false, true, 1, 0.5, [], {}, undefined];

type Samples<Type extends TypeName> = (type: Alternative<Type>) => Iterable<unknown>;

export const SCALAR_SAMPLES = {
  ANY: anything,
  JSON: anything,
  NOT: anything,
  CONTAINS: ({ rules: { min = 1 } }) =>
    min > MAX_SIZE ? [] : anything().map((item) => Array(Math.ceil(min)).fill(item)),
  NULL: () => [null],
  UNDEFINED: () => [undefined],
  BOOLEAN: () => [false, true],
  STRING: strings,
  NUMBER: numbers,
  FINITE: numbers,
  INT: numbers,
  SAFE_INT: numbers,
  FLOAT: numbers,
  BIGINT: bigints,
  DATE: dates,
  BINARY: binaries,
  FUNCTION: functions,
  SYMBOL: ({ rules }) => rules.oneOf ?? counting(() => Symbol()),
  REGEXP: () => [/(?:)/],
  ERROR: () => [new Error()],
  PROMISE: () => [Promise.resolve()],
  THENABLE: () => [Promise.resolve()],
  FILE: ({ rules: { min = 0, mime = [''] } }) =>
    min > MAX_SIZE
      ? []
      : mime.map(
          (type) => new Blob([new Uint8Array(Math.ceil(min))], { type: type.replaceAll('*', 'a') }),
        ),
  WEAK_MAP: () => [new WeakMap()],
  WEAK_SET: () => [new WeakSet()],
  ITERABLE: () => [[]],
  ASYNC_ITERABLE: () => [{ async *[Symbol.asyncIterator]() {} }],
  // A user's constructor or function is never called on a guess.
  INSTANCE: () => [],
  CUSTOM: () => [],
} satisfies { [Type in TypeName]?: Samples<Type> };
