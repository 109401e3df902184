import { Failure, type Reason } from '../../result/Failure';
import { isPass } from '../../run/callback';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { Args, CustomContext, CustomType } from '../../typeset/syntax/Typeset';
import { endlessLoop } from '../../typeset/syntax/TypesetFault';
import { At, parentAsItIs } from '../state/At';
import { afterEarlier, callUserOnce, contextAt, pathAt } from '../state/calls';
import { withDraftOf } from '../state/drafts';
import { DOUBTING, HOLD, LENIENT, QUIET } from '../state/modes';
import { failed, failureOf, type Reading } from '../state/Outcome';
import type { Step } from '../state/Plan';
import type { ReadRun } from '../state/ReadRun';
import { breach, type Site, subjectAt } from '../state/Site';
import { then } from '../state/waiting';
import { withinRoom } from './foreign';

export interface CustomFacts {
  readonly site: Site;
  /** The function in `options.types`. */
  readonly type: CustomType;
  /** Plans a typeset that the function checks a child against. */
  readonly stepOf: (typeset: unknown, run: ReadRun) => Step;
}

/** The function gets its answer at once, so nothing in a child may wait. */
function checkChild(step: Step, child: unknown, at: At, key: unknown, hops: number): Reading {
  const { run } = at;
  const { mayWait, customHops } = run;
  run.mayWait = false;
  run.customHops = hops;
  try {
    return step(child, at, key);
  } finally {
    run.mayWait = mayWait;
    run.customHops = customHops;
  }
}

function ask({ site, type, stepOf }: CustomFacts, value: unknown, at: At, key: unknown): Reading {
  const { run, depth } = at;
  const { maxDepth, maxIssues } = run.setup;
  const args = site.args as Args;
  let failure: Failure | undefined;
  const room = (): number => maxIssues + 1 - (failure?.issueCount ?? 0);
  // The user's function cannot be made to stop, so what it finds once there is no room is dropped.
  function add(reason: Reason): Reading {
    if (room() > 0) failure = new Failure(subjectAt(site, value), reason, failure);
    return failed(failure as Failure);
  }

  const context: CustomContext = {
    ...contextAt(at, key),
    get path() {
      return pathAt(at, key);
    },
    state: (run.customState ??= Object.create(null)),
    report(message, details) {
      add({ rule: 'report', detail: { message, path: details?.path, params: details?.params } });
    },
    check(child, typeset, name) {
      const isSelf = name === undefined && Object.is(child, value);
      if (!isSelf && depth >= maxDepth) add({ rule: 'maxDepth', detail: maxDepth });
      if (room() <= 0) return false;
      const hops = isSelf ? (run.customHops ?? 0) + 1 : 0;
      if (hops > MAX_DEPTH) throw endlessLoop(args);
      const place = isSelf
        ? new At(run, HOLD, room(), depth, at.parent, at.notebook)
        : new At(run, HOLD, room(), depth + 1, parentAsItIs(value, at, key), at.notebook);
      const reading = checkChild(stepOf(typeset, run), child, place, isSelf ? key : name, hops);
      const inner = failureOf(reading);
      if (inner) add({ step: name === undefined ? 'self' : 'member', key: name, inner });
      return !inner;
    },
  };
  const call = {
    value,
    culprit: args,
    call: () => type(value, args, context),
    returned: (answer: unknown) =>
      failure ? failed(failure) : isPass(answer) ? value : add({ rule: 'custom' }),
    threw: (cause: unknown) => add({ rule: 'custom', detail: cause }),
  };
  return callUserOnce(args, call, at, key, context.parent);
}

/** A `CUSTOM` type checks its children, and does not read them. Only its own call may wait. */
export function custom(facts: CustomFacts): Step {
  return (value, at, key) => {
    if (at.mode & DOUBTING) return failed(breach(facts.site, value, 'custom'));
    if (at.mode & (LENIENT | QUIET)) return value;
    const answer = afterEarlier(at, () => ask(facts, value, at, key));
    const reading = then(answer, (finished) => withinRoom(finished, at));
    return withDraftOf(value, value, reading, at);
  };
}
