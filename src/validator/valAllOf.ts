import { unknownKeys } from '../predicate/unknownKeys';
import { endsIntersection } from '../result/Failure';
import { failureIn, mvvOf } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';
import { Fork } from '../run/state/Fork';
import { Members } from '../run/Members';
import { keySourcesOf } from '../typeset/rules/knownKeys';
import type { List } from '../typeset/syntax/parts';

export const valAllOf: TypeValidator = (value, visit) => {
  const list = visit.args?.$ as List;
  const at = visit.hop();
  const branches = new Members(visit, undefined);
  if (visit.args?.exact === true) {
    const others = unknownKeys(value, keySourcesOf(visit.args, at.scope));
    if (others.length > 0) branches.refuse('exact', others);
  }
  const fork = new Fork(at.run);
  let mvv = list.length === 0 ? value : undefined;
  for (let i = 0; i < list.length && !branches.isDone; i++) {
    fork.begin();
    at.room = branches.room;
    const result = branches.checkSelf(list[i], at);
    if (result.valid) mvv = at.run.goal.mergeMvv?.(mvv, mvvOf(result, value), value);
    else if (endsIntersection(failureIn(result))) break;
  }
  return fork.close(branches.result(mvv));
};
