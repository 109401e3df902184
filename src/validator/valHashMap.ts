import { admits, type Qualifier } from '../typeset/qualifiers';
import { collectionRules } from '../typeset/rules/collections';
import { single } from '../typeset/syntax';
import type { Args } from '../typeset/Typeset';
import { type Dictionary, isObject, setOwn } from '../validation/objects';
import { matches } from '../validation/primitives';
import { assertMemberTypeset, failsBounds } from './bounds';
import { Fork } from './Fork';
import { FAIL, type Place, type Run, type TypeValidator } from './Run';

export const valHashMap: TypeValidator = (value, args, run, at, qualifier) => {
  if (!isObject(value)) return run.fail('type');
  const mvv: Dictionary | undefined = run.builds ? {} : undefined;
  if (args === undefined) return mvv;
  const rules = collectionRules(args, 'HASH_MAP');
  const { keyExp, $values, deep } = rules;
  const keys = Object.keys(value);
  assertMemberTypeset($values, keys.length);
  if (failsBounds(keys.length, rules, run) || !(keyExp || $values)) return mvv;
  const inside = run.enter(value, at);
  if (inside === undefined) return;

  for (const key of keys) {
    if (keyExp && !matches(keyExp, key) && run.fail('keyExp', { key, keyExp })) return;
    if ($values === undefined) continue;
    inside.key = key;
    const member = value[key];
    const nests = deep && (isObject(member) || admits(qualifier, member));
    const kept = nests
      ? checkNested(member, args, qualifier, run, inside)
      : run.check(member, $values, run, inside);
    if (kept === FAIL) {
      if (run.failAt(deep && !nests ? 'leaf' : 'value', key)) return;
    } else if (mvv !== undefined) setOwn(mvv, key, kept);
  }
  return mvv;
};

/** Under `deep`, a member that is none of `$values` may be another such map. */
function checkNested(
  member: unknown,
  args: Args,
  qualifier: Qualifier,
  run: Run,
  at: Place,
): unknown {
  const fork = new Fork(run);
  fork.begin(false);
  const kept = run.check(member, args.$values, run, at);
  if (kept !== FAIL || !fork.undo()) return fork.close(kept);
  fork.begin(true);
  return fork.close(run.check(member, single(qualifier, 'HASH_MAP', args), run, at));
}
