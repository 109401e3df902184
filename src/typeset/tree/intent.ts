import { anyOfRules } from '../rules/builtins';
import { intentByKindOrTag, type Likeness, type Tag, type UnionOf } from './meant';

/**
 * What a value was evidently meant for: the index of a branch, or else the tags of which it carries
 * none. Otherwise -1.
 */
export function findIntent(value: unknown, union: UnionOf, likeness?: Likeness): number | Tag[] {
  const blamed = union.args && anyOfRules(union.args).blame;
  return blamed ?? intentByKindOrTag(value, union, likeness);
}

/** The index of the branch that a value was evidently meant for, or -1. */
export function findMeant(value: unknown, union: UnionOf, likeness?: Likeness): number {
  const intent = findIntent(value, union, likeness);
  return typeof intent === 'number' ? intent : -1;
}
