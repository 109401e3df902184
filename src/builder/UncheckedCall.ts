import { defined } from '../predicate/objects';
import { COMMON_ARGS } from '../typeset/syntax/grammar';
import type { List } from '../typeset/syntax/parts';
import type { Args } from '../typeset/syntax/Typeset';

/** One call of a builder, whose arguments are known to be right. `BuilderCall` adds the checks. */
export class UncheckedCall {
  /** `name` is written as `t.string()`, in the builder's own source. `builderNameOf` looks for it there. */
  constructor(private readonly name: string) {}

  error(reason: string): Error {
    return new Error(`Invalid arguments for ${this.name.slice(0, -2)}: ${reason}`);
  }

  /** Returns a typeset that it was given as `name`. */
  member<T>(_name: string, typeset: T): T {
    return typeset;
  }

  members(_name: string, list: unknown): List {
    return [...(list as List)];
  }

  /** The arguments that are defined. */
  options(given: unknown, _kinds?: Args): Args {
    return defined((given ?? {}) as Args);
  }

  /** The same, split into the builder's own rules and the arguments that every builder takes. */
  args(given: unknown, _kinds?: Args): [own: Args, common: Args] {
    const entries = Object.entries(defined((given ?? {}) as Args));
    const isCommon = ([key]: [string, unknown]): boolean => COMMON_ARGS.includes(key);
    const own = entries.filter((entry) => !isCommon(entry));
    return [Object.fromEntries(own), Object.fromEntries(entries.filter(isCommon))];
  }

  /** Bounds on a count, which a `length` settles. */
  sizes({ min, max, length }: Args): Args {
    return length === undefined ? { min, max } : { length };
  }

  /** Whether a value passes a type with these arguments. */
  allows(_value: unknown, _typeset: unknown, _args: Args): boolean {
    return true;
  }
}
