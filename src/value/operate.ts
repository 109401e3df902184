import { check, CHECKING } from '../impl/check';
import { Call, VERDICT, verdictOf } from '../impl/execute';
import { isAnyObject } from '../predicate/objects';
import { AT_ONCE } from '../read/engine/callers';
import { READ_GOAL, readEngine } from '../read/engine/engine';
import { perform } from '../read/engine/perform';
import { changedTo, draftOf, finish, isChanged, Reading } from '../read/engine/Reading';
import { ReadRun, type Steps } from '../read/engine/ReadRun';
import { needsTwoPasses } from '../read/engine/twoPass';
import { formKindOf } from '../read/input/forms';
import { PASSED, type Result } from '../result/Result';
import { withOrigin } from '../result/RtvError';
import type { RtvSuccess } from '../result/RtvSuccess';
import { rootPlace } from '../run/Place';
import { Run } from '../run/Run';
import type { Visit } from '../run/Visit';
import type { Options } from '../typeset/syntax/Typeset';
import type { Alternative, Tree } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';

// `convert`, `withDefaults`, `clean` and `decode` are each a read with one step, that refuses nothing.

const NO_STEPS: Steps = {
  converts: undefined,
  tidies: false,
  fills: false,
  strips: undefined,
  decodes: false,
  transforms: false,
};

const MAX_PASSES = 8;

/** Runs some steps over a value. It throws only for too deep a value, or for a codec. */
export function operate(
  value: unknown,
  typeset: unknown,
  options: Options,
  steps: Partial<Steps>,
): unknown {
  const setup = {
    steps: { ...NO_STEPS, ...steps },
    goal: READ_GOAL,
    caller: AT_ONCE,
    maxIssues: 0,
  };
  const result = perform(
    new ReadRun(value, options, setup),
    typeset,
    readEngine(!steps.decodes, false),
  );
  if (result.valid) return result.mvv;
  throw withOrigin(result, new Call(value, typeset, options));
}

/** Whether a rule of the visit's typeset could depend on several of its value's members. */
function spansMembers(visit: Visit): boolean {
  return visit.validator !== undefined || needsTwoPasses(visit);
}

/** A changed value that is put back as it was, if it was valid and no longer is. */
class Reviewed extends Reading {
  override readonly sources: readonly RtvSuccess[];

  constructor(
    private readonly inner: RtvSuccess,
    private readonly value: unknown,
    private readonly passes: (value: unknown) => boolean,
  ) {
    super(isChanged(inner));
    this.sources = [inner];
  }

  draft(): unknown {
    return draftOf(this.inner, this.value);
  }

  protected makeOutput(): Result {
    const { value, passes } = this;
    const result = finish(this.inner);
    if (!result.valid || result === PASSED || result.mvv === value) return result;
    return !passes(result.mvv) && passes(value) ? changedTo(value) : result;
  }
}

function reviewerOf(input: unknown, options: Options): Steps['review'] {
  // All its checks share one memo, or a rule at each level of a deep value would take quadratic time.
  const run = new Run(input, options, VERDICT);
  run.forks = 1;
  run.memo = new Map();
  return (visit, success) => {
    const { value, typeset, at } = visit;
    if (success === PASSED || !isAnyObject(value) || !spansMembers(visit)) return success;
    const place = {
      ...rootPlace(run, CHECKING),
      parent: at.parent,
      key: at.key,
      depth: at.depth,
      scope: at.scope,
    };
    return new Reviewed(success, value, (each) => {
      run.seen = undefined;
      return check(each, typeset, place).valid;
    });
  };
}

/** Whether a change to one part of a value can alter how another part is read or judged. */
function isEntangled({ nodes }: Tree): boolean {
  const entangles = ({ type, list, patterns, rest }: Alternative): boolean =>
    type === 'SAME_AS' ||
    type === 'SET' ||
    list.length > 0 ||
    patterns.length > 0 ||
    rest !== undefined;
  return nodes.some(
    ({ alternatives, validator }) =>
      validator || alternatives.length > 1 || alternatives.some(entangles),
  );
}

/**
 * Repeats an operation until it changes nothing, as a changed value may match an earlier branch of a
 * union. A valid value, or a valid part of one, that it would spoil is kept.
 */
export function settle(
  value: unknown,
  typeset: unknown,
  given: Options | undefined,
  steps: Partial<Steps>,
): unknown {
  const options = given ?? {};
  const tree = resolve(typeset, options);
  const pass = (input: unknown): unknown =>
    operate(input, typeset, options, { ...steps, review: reviewerOf(input, options) });
  let result = pass(value);
  if (Object.is(result, value) || !isEntangled(tree)) return result;
  for (let count = 1, before; count < MAX_PASSES && !Object.is(result, before); count++) {
    before = result;
    result = pass(before);
  }
  // A form that passes has had none of its fields looked at.
  const wasValid = (): boolean => !formKindOf(value) && verdictOf(value, typeset, options);
  return verdictOf(result, typeset, options) || !wasValid() ? result : value;
}
