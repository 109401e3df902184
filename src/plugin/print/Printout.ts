import { isDate } from '../../predicate/builtins';
import { isPlainObject } from '../../predicate/objects';
import type * as runtime from '../runtime';

/** Thrown for a typeset that has no printed form. Its message completes "it has". */
export class Unprintable extends Error {
  /** The innermost typeset around the cause, as a JSON Pointer. */
  place: string | undefined;
}

/** The names that printed code has for `rtv-ts/plugin/runtime`, and for the pieces of its typeset. */
export const RUNTIME = '__rtv';
export const PIECES = 'p';

type Code = string | number | undefined;

const withoutEnd = (codes: readonly Code[]): readonly Code[] =>
  codes.length > 0 && codes.at(-1) === undefined ? withoutEnd(codes.slice(0, -1)) : codes;

export const listCode = (codes: readonly Code[]): string =>
  `[${withoutEnd(codes).map((code) => code ?? '')}]`;

export const imported = (name: keyof typeof runtime): string => `${RUNTIME}.${name}`;

export const callCode = (name: keyof typeof runtime, ...codes: Code[]): string =>
  `${imported(name)}(${withoutEnd(codes).map((code) => code ?? 'void 0')})`;

/** Text is escaped so that it stays text, in a script tag too. */
const textCode = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Whether a literal can make it anew: it is a few levels of primitives, dates, lists and object literals. */
function isSimple(data: unknown, room = 8): boolean {
  if (typeof data !== 'object') return typeof data !== 'function' && typeof data !== 'symbol';
  if (data === null || isDate(data)) return true;
  const isLiteral = Array.isArray(data) || (isPlainObject(data) && !!Object.getPrototypeOf(data));
  return isLiteral && room > 0 && Object.values(data).every((one) => isSimple(one, room - 1));
}

/** The code of one reader's plan: its constants, and the means to write values. */
export class Printout {
  private readonly constants: string[] = [];
  private readonly indexes: ReadonlyMap<unknown, number>;
  private nameCount = 0;

  constructor(pieces: readonly unknown[]) {
    this.indexes = new Map(pieces.map((piece, i) => [piece, i]));
  }

  newName(): string {
    return `c${this.nameCount++}`;
  }

  constant(code: string, name = this.newName()): string {
    this.constants.push(`const ${name}=${code};`);
    return name;
  }

  isPiece(value: unknown): boolean {
    return this.indexes.has(value);
  }

  /** The very value, if it is a piece of the typeset; else one like it. */
  value(value: unknown): string {
    const index = this.indexes.get(value);
    return index === undefined
      ? this.literal(value, (one) => this.value(one))
      : `${PIECES}[${index}]`;
  }

  /** A function for a new copy of a default. */
  maker(data: unknown): string {
    const anew = (one: unknown): string => this.literal(one, anew);
    return `()=>(${isSimple(data) ? anew(data) : callCode('copyOfData', this.value(data))})`;
  }

  /** Code for whether a regex matches the text in the variable `v`. */
  test(regex: RegExp): string {
    const name = this.regex(regex);
    return regex.global || regex.sticky ? callCode('matches', name, 'v') : `${name}.test(v)`;
  }

  regex({ source, flags }: RegExp): string {
    return this.constant(`new RegExp(${textCode(source)},${textCode(flags)})`);
  }

  private literal(value: unknown, memberCode: (member: unknown) => string): string {
    if (typeof value === 'string') return textCode(value);
    if (typeof value === 'bigint') return `BigInt("${value}")`;
    if (value === undefined) return 'void 0';
    if (typeof value === 'number' && !Number.isFinite(value)) return `(${Math.sign(value) || 0}/0)`;
    if (Object.is(value, -0)) return '(-0)';
    if (typeof value === 'number') return value < 0 ? `(${value})` : `${value}`;
    if (typeof value === 'boolean' || value === null) return `${value}`;
    if (isDate(value)) return `new Date(${this.value(value.getTime())})`;
    if (Array.isArray(value)) return `[${Array.from(value, (one) => memberCode(one))}]`;
    if (!isPlainObject(value))
      throw new Unprintable(`a ${typeof value} that cannot be written as code`);
    // Written plainly, the key `__proto__` would set the prototype.
    const keyCode = (key: string): string =>
      key === '__proto__' ? '["__proto__"]' : textCode(key);
    return `{${Object.entries(value).map(([key, one]) => `${keyCode(key)}:${memberCode(one)}`)}}`;
  }

  /** A function of the pieces that returns `result`. */
  finish(preamble: string, result: string): string {
    return `${PIECES}=>{${preamble}${this.constants.join('')}return ${result}}`;
  }
}
