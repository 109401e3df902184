import { hasLiteral, literal } from './literal';
import { unroll, type Unrolled } from './unroll';

const MAX_COMPARISONS = 12;

/** The functions of one piece of generated code, and the outside values that they refer to. */
export class Unit {
  readonly functions: string[] = [];
  /** The names that stand for values. Whoever runs or prints the code must bind them. */
  readonly references = new Map<unknown, string>();
  private readonly regexes = new Map<RegExp, Unrolled>();
  private count = 0;

  /** A name that no other part of the code has. Nothing from a typeset goes into a name. */
  name(): string {
    return `$${this.count++}`;
  }

  /** An expression for any value. */
  ref(value: unknown): string {
    if (hasLiteral(value)) return literal(value);
    if (!this.references.has(value)) this.references.set(value, this.name());
    return this.references.get(value) as string;
  }

  /** One for each regex, however often it is used. */
  unrolled(regex: RegExp): Unrolled {
    if (!this.regexes.has(regex)) this.regexes.set(regex, unroll(regex));
    return this.regexes.get(regex) as Unrolled;
  }

  call(helper: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.ref(helper)}(${args.join()})`;
  }

  /** A condition: `x` is one of `values`, where `NaN` is itself. */
  isAmong(x: string, values: readonly unknown[]): string {
    if (values.length > MAX_COMPARISONS) return `${this.ref(new Set(values))}.has(${x})`;
    const tests = Array.from(values, (value) =>
      Number.isNaN(value) ? `${x}!==${x}` : `${x}===${this.ref(value)}`,
    );
    return `(${tests.join('||') || 'false'})`;
  }
}
