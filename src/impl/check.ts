import type { Failure, UnionDetail } from '../result/Failure';
import { findMeant } from '../typeset/meant';
import { admits, isQualifier, type Qualifier, REQUIRED } from '../typeset/qualifiers';
import { scopeOf } from '../typeset/scope';
import {
  argsAt,
  assertWellFormed,
  branchesOf,
  countTypes,
  indexAfter,
  isDictionary,
  type List,
  typeOf,
} from '../typeset/syntax';
import type { Args, TypeName } from '../typeset/Typeset';
import { Fork } from '../validator/Fork';
import { CHEAP, recall, remember } from '../validator/memo';
import { FAIL, type Place, type Run } from '../validator/Run';
import type { Outcome } from '../validator/State';
import { passesValidator } from './customValidator';
import { hasOtherTag, isBareRef, passesAtOnce } from './shortcuts';
import { VALIDATORS } from './validators';

/**
 * Checks a value against any typeset. Returns the `mvv`, or `FAIL` with `run.failure` set.
 *
 * Its frame is on the stack once for each typeset around a value, 512 levels of which must fit.
 * That is why it and `checkUnion` each call a type's module themselves, and why a bare `REF` is
 * followed in a loop.
 */
export function check(value: unknown, typeset: unknown, run: Run, at: Place): unknown {
  if (typeof typeset === 'string' && passesAtOnce(value, typeset)) return value;
  while (isBareRef(typeset)) {
    at = run.hop(typeset[1], at, scopeOf(typeset[1], at.scope));
    typeset = at.scope?.defs[typeset[1].name as string];
  }
  let mvv: unknown = run.memo && recall(run, typeset, value, placeOf(at));
  if (mvv) return (mvv as Outcome).result;

  const { steps, seen, pending } = run;
  let qualifier: Qualifier = REQUIRED;
  let type: TypeName | undefined = 'ANY';
  let args: Args | undefined;
  if (Array.isArray(typeset)) {
    const start = isQualifier(typeset[0]) ? 1 : 0;
    if (start === 1) qualifier = typeset[0];
    const count = countTypes(typeset);
    if (count > 1) type = undefined;
    else if (count === 1) {
      type = typeOf(typeset[start]);
      args = argsAt(typeset, start);
    }
  } else if (isDictionary(typeset)) {
    type = 'OBJECT';
    args = { $: typeset };
  } else {
    assertWellFormed(typeset);
    if (typeof typeset === 'string') type = typeset as TypeName;
  }

  if (type === undefined) mvv = checkUnion(value, typeset as List, qualifier, run, at);
  else {
    mvv = admits(qualifier, value) ? value : VALIDATORS[type](value, args, run, at, qualifier);
    if (run.pending !== pending) mvv = run.claim(pending, value, typeset, qualifier, type, args);
    else if (!passesValidator(value, typeset, qualifier, type, args, run, at)) mvv = FAIL;
  }
  if (run.memo !== undefined && run.steps - steps > CHEAP) {
    remember(run, typeset, value, placeOf(at), seen, mvv, mvv === FAIL);
  }
  return mvv;
}

function placeOf({ parent, key, depth, scope }: Place): unknown[] {
  return [parent, key, depth, scope];
}

/** Tries the types of a list in order, and calls its validator on the first match. */
function checkUnion(
  value: unknown,
  list: List,
  qualifier: Qualifier,
  run: Run,
  at: Place,
): unknown {
  const meant = run.collects ? findMeant(value, branchesOf(list), at.scope) : -1;
  const failures: (Failure | undefined)[] = [];
  const fork = new Fork(run);
  // The first round skips the shapes that a tag rules out. A second finds out why, if that is wanted.
  for (let round = 0; round < (run.records ? 2 : 1); round++) {
    let index = isQualifier(list[0]) ? 1 : 0;
    for (let i = 0; index < list.length && typeof list[index] !== 'function'; i++) {
      const type = typeOf(list[index]);
      const args = argsAt(list, index);
      index = indexAfter(list, index, args);
      const maySkip = round === 0 && i !== meant && type === 'OBJECT' && at.depth < run.maxDepth;
      if (maySkip ? hasOtherTag(value, args?.$) : failures[i]) continue;

      fork.begin(i === meant);
      const { pending } = run;
      let mvv = admits(qualifier, value)
        ? value
        : VALIDATORS[type](value, args, run, at, qualifier);
      if (run.pending !== pending) mvv = run.claim(pending, value, list, qualifier, type, args);
      if (mvv !== FAIL || !fork.undo()) {
        fork.close(mvv);
        return mvv === FAIL || passesValidator(value, list, qualifier, type, args, run, at)
          ? mvv
          : FAIL;
      }
      if (run.records) failures[i] = run.failure;
    }
  }
  return fork.close(failUnion(value, list, failures, meant, run, at));
}

export function failUnion(
  value: unknown,
  typeset: unknown,
  failures: readonly (Failure | undefined)[],
  meant: number,
  run: Run,
  { scope }: Place,
): typeof FAIL {
  const earlier = run.pending;
  const detail: UnionDetail = { branches: undefined, failures, scope };
  run.fail('union', detail, failures[meant]?.size);
  return run.claim(earlier, value, typeset, REQUIRED, 'ANY', undefined);
}
