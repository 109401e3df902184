import { getOwn, isAnyObject, isPlainObject, setOwn } from '../../predicate/objects';
import { mvvOf, type Result } from '../../result/Result';
import type { RtvSuccess } from '../../result/RtvSuccess';
import { hasPending } from './pending';
import { changedTo, finish, Finished, Reading } from './Reading';

/** Two outputs for one value. Objects pool their keys; otherwise the first that changed it wins. */
function overlay(a: unknown, b: unknown, value: unknown): unknown {
  if (Object.is(a, b) || Object.is(b, value)) return a;
  if (Object.is(a, value)) return b;
  const memberOf = (key: string | number): unknown =>
    isAnyObject(value) ? getOwn(value, `${key}`) : undefined;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    return a.map((item, i) => overlay(item, b[i], memberOf(i)));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return a;
  const both = { ...a };
  for (const [key, member] of Object.entries(b)) {
    setOwn(both, key, Object.hasOwn(a, key) ? overlay(a[key], member, memberOf(key)) : member);
  }
  return both;
}

/** Readings of one value that must each be finished alone, since a user's function makes the output. */
export class Combined extends Reading {
  constructor(
    override readonly sources: readonly RtvSuccess[],
    private readonly value: unknown,
  ) {
    super(false);
  }

  draft(): unknown {
    return this.value;
  }

  protected makeOutput(): Result {
    const results = this.sources.map(finish);
    const errors = results.filter((result) => !result.valid);
    if (errors.length > 0) return errors.find(hasPending) ?? errors[0];
    const outputs = results.map((result, i) => {
      const output = mvvOf(result as RtvSuccess, this.value);
      // A Standard Schema that returns its input has kept every key, and has not merely let it be.
      const keepsAll = this.sources[i] instanceof Finished && output === this.value;
      return keepsAll && isPlainObject(output) ? { ...output } : output;
    });
    return changedTo(outputs.reduce((a, b) => overlay(a, b, this.value)));
  }
}
