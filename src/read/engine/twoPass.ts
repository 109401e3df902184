import { moduleOf } from '../../impl/route';
import { isAnyObject } from '../../predicate/objects';
import { failureIn, PASSED, type Result } from '../../result/Result';
import type { TypeValidator } from '../../run/Engine';
import { Fork } from '../../run/Fork';
import type { Place } from '../../run/Place';
import type { Visit } from '../../run/Visit';
import { isShapeType } from '../../typeset/syntax/grammar';
import { afterChange, draftOf } from './Reading';
import { engineOf, placeWith, runOf, visitAgain } from './ReadRun';

// Some rules span several members, or hand one value to several typesets. They must judge the draft,
// which does not exist until all of the value has been read. So such a type is read twice: once to
// make the draft, refusing nothing, and once to judge the draft as it is.

export function needsTwoPasses({ type, args, isImplied }: Visit): boolean {
  if (args === undefined || isImplied) return false;
  switch (type) {
    case 'ALL_OF':
    case 'SET':
    case 'MAP':
      return true;
    case 'ARRAY':
      return args.unique === true;
    case 'ANY_OF':
      return args.exclusive === true;
    case 'HASH_MAP':
      return (args.min ?? args.max ?? args.length) !== undefined;
    default:
      return isShapeType(type) && args.$patterns !== undefined;
  }
}

function draftingPlace({ at }: Visit): Place {
  const place = placeWith(at, engineOf(at).with(true, false));
  place.room = Infinity;
  place.union = undefined;
  return place;
}

/** Reads a type in two passes, where `read` is its module. */
export function readTwice(visit: Visit, read: TypeValidator): Result {
  const { value, at } = visit;
  const run = runOf(at);
  const engine = engineOf(at);
  const fork = new Fork(run);
  // Branches that undo each other's changes would otherwise redo them at every level.
  const isDraft = isAnyObject(value) && run.drafts?.get(value) === visit.args;
  const first = isDraft ? PASSED : read(value, visitAgain(visit, value, draftingPlace(visit)));
  if (!first.valid && failureIn(first).issueCount === 0) return fork.close(first);
  const draft = draftOf(first, value);
  if (draft !== value && isAnyObject(draft)) (run.drafts ??= new WeakMap()).set(draft, visit.args);
  if (!engine.judges) return fork.close(first);

  fork.undo();
  fork.begin();
  const again = visitAgain(visit, draft, placeWith(at, engine.with(false, true)));
  // The fork stays open, so that the outputs of the branches are not made before they are merged.
  const second = fork.close(moduleOf(visit.type)(draft, again));
  visit.branch = again.branch;
  return Object.is(draft, value) ? second : afterChange(second, draft);
}
