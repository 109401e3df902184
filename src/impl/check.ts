import type { Failure, UnionDetail } from '../result/Failure';
import { assertType } from '../typeset/grammar';
import { findMeant } from '../typeset/meant';
import { admits, isQualifier, type Qualifier, REQUIRED } from '../typeset/qualifiers';
import {
  argsAt,
  branchesOf,
  countTypes,
  indexAfter,
  isDictionary,
  type List,
  notATypeset,
  typeOf,
} from '../typeset/syntax';
import type { Args, CustomValidator, TypeName } from '../typeset/Typeset';
import { Fork } from '../validator/Fork';
import { CHEAP, recall, remember } from '../validator/memo';
import { FAIL, type Place, type Run } from '../validator/Run';
import { passesValidator } from './customValidator';
import { VALIDATORS } from './validators';

/** Checks a value against any typeset. Returns the `mvv`, or `FAIL` with `run.failure` set. */
export function check(value: unknown, typeset: unknown, run: Run, at: Place): unknown {
  if (typeof typeset === 'string') {
    assertType(typeset, undefined);
    return checkType(value, typeset, REQUIRED, typeset as TypeName, undefined, run, at);
  }
  const known = run.memo && recall(run, typeset, value, placeOf(at));
  if (known) return known.result;

  const { steps, seen } = run;
  let mvv: unknown;
  if (Array.isArray(typeset)) mvv = checkList(value, typeset, run, at);
  else if (isDictionary(typeset)) {
    mvv = checkType(value, typeset, REQUIRED, 'OBJECT', { $: typeset }, run, at);
  } else if (typeof typeset === 'function') {
    const validator = typeset as CustomValidator;
    mvv = passesValidator(value, typeset, validator, REQUIRED, 'ANY', undefined, run, at)
      ? value
      : FAIL;
  } else throw notATypeset(typeset);

  if (run.memo !== undefined && run.steps - steps > CHEAP) {
    remember(run, typeset, value, placeOf(at), seen, mvv, mvv === FAIL);
  }
  return mvv;
}

function placeOf({ parent, key, depth, scope }: Place): unknown[] {
  return [parent, key, depth, scope];
}

/** Applies the qualifier, then routes to the type's own module. */
export function checkType(
  value: unknown,
  typeset: unknown,
  qualifier: Qualifier,
  type: TypeName,
  args: Args | undefined,
  run: Run,
  at: Place,
): unknown {
  if (admits(qualifier, value)) return value;
  const earlier = run.pending;
  const mvv = VALIDATORS[type](value, args, run, at, qualifier);
  return run.pending === earlier ? mvv : run.claim(earlier, value, typeset, qualifier, type, args);
}

/** Tries the types of a list in order, and calls its validator on the first match. */
function checkList(value: unknown, list: List, run: Run, at: Place): unknown {
  const count = countTypes(list);
  let index = isQualifier(list[0]) ? 1 : 0;
  const qualifier = index === 1 ? (list[0] as Qualifier) : REQUIRED;
  let type: TypeName = 'ANY';
  let args: Args | undefined;
  let mvv = value;

  if (count === 1) {
    type = typeOf(list[index]);
    args = argsAt(list, index);
    mvv = checkType(value, list, qualifier, type, args, run, at);
  } else if (count > 1) {
    const meant = run.collects ? findMeant(value, branchesOf(list), at.scope) : -1;
    let failures: (Failure | undefined)[] | undefined;
    const fork = new Fork(run);
    for (let i = 0; ; i++) {
      type = typeOf(list[index]);
      args = argsAt(list, index);
      fork.begin(i === meant);
      mvv = checkType(value, list, qualifier, type, args, run, at);
      if (mvv !== FAIL || !fork.undo()) break;
      if (run.records) (failures ??= []).push(run.failure);
      if (i === count - 1) {
        failUnion(value, list, failures ?? [], meant, run, at);
        break;
      }
      index = indexAfter(list, index, args);
    }
    fork.close(undefined);
  }

  const last = list[list.length - 1];
  if (mvv === FAIL || typeof last !== 'function') return mvv;
  return passesValidator(value, list, last as CustomValidator, qualifier, type, args, run, at)
    ? mvv
    : FAIL;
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
