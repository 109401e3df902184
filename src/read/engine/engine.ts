import { callValidator } from '../../impl/callValidator';
import { check, CHECKING } from '../../impl/check';
import { toError } from '../../impl/execute';
import { qualify } from '../../impl/qualify';
import { moduleOf } from '../../impl/route';
import { type Dictionary, isObject, isPlainObject } from '../../predicate/objects';
import { failureIn, PASSED, type Result } from '../../result/Result';
import type { RtvError } from '../../result/RtvError';
import type { RtvSuccess } from '../../result/RtvSuccess';
import { consultNow } from '../../run/callback';
import type { TypeValidator } from '../../run/Engine';
import { explainUnion } from '../../run/explainUnion';
import type { Place } from '../../run/Place';
import { answering, recallResult } from '../../run/results';
import type { Goal } from '../../run/Run';
import { hasOtherTag } from '../../run/tag';
import type { Visit } from '../../run/Visit';
import { schemaIn } from '../../typeset/syntax/foreign';
import { admits } from '../../typeset/syntax/qualifiers';
import type { Args } from '../../typeset/syntax/Typeset';
import { checkBySchema } from '../../validator/standardSchema';
import { valCustom } from '../../validator/valCustom';
import { whyNotConverted } from '../input/causes';
import { hasPathKeys } from '../input/nestedKeys';
import { isBlank, tidies } from '../input/scalars';
import { withCoding } from './Coded';
import { readEntries, readUnsettled } from './field';
import { likenessAt, meantInRead } from './likeness';
import { hasPending } from './pending';
import { prepared } from './prepare';
import { afterChange, draftOf, Finished, Reading } from './Reading';
import { ReadMembers } from './ReadMembers';
import { changesInput, engineOf, placeWith, type ReadEngine, runOf, visitAgain } from './ReadRun';
import { needsTwoPasses, readTwice } from './twoPass';
import { noteFailure, readUnion } from './unions';

// The steps of `impl.check`, for a read. Each does its own part, and then the step of a check.

/** `CUSTOM` types check their children, and do not read them. Only their own call may wait. */
const readCustom: TypeValidator = (value, visit) => {
  const { at } = visit;
  const { does, open } = runOf(at);
  if (!engineOf(at).judges) return PASSED;
  const schema = schemaIn(visit.args);
  if (schema) {
    return checkBySchema(schema, visit, (output) =>
      does.transforms ? new Finished(() => value, output, false) : PASSED,
    );
  }
  const place = placeWith(at, {
    ...CHECKING,
    consult: (asker, callback) =>
      (asker === custom ? at.engine.consult : consultNow)(asker, callback),
  });
  const custom = visitAgain(visit, value, { ...place, parent: open[at.depth]?.draftSoFar() });
  return valCustom(value, custom);
};

/** What `NOT` refuses, what `CONTAINS` counts, and what is JSON, is so as it is. */
const checkAsItIs: TypeValidator = (value, visit) => {
  const engine = engineOf(visit.at);
  if (!engine.judges) return PASSED;
  const at = placeWith(visit.at, visit.type === 'NOT' ? engine.with(false, true) : CHECKING);
  return moduleOf(visit.type)(value, visitAgain(visit, value, at));
};

function readerFor({ type, at }: Visit): TypeValidator {
  if (type === 'CUSTOM') return readCustom;
  if (type === 'NOT' || type === 'JSON' || type === 'CONTAINS') return checkAsItIs;
  const { prepares, judges } = engineOf(at);
  return type === 'ANY_OF' && (prepares || !judges) ? readUnion : moduleOf(type);
}

const readInTwoPasses: TypeValidator = (_value, visit) => readTwice(visit, readerFor(visit));

function readerOfPrepared(visit: Visit): TypeValidator {
  return needsTwoPasses(visit) && changesInput(runOf(visit.at).does)
    ? readInTwoPasses
    : readerFor(visit);
}

const readChangedValue: TypeValidator = (value, visit) => {
  const result = admits(visit.qualifier, value) ? PASSED : readerOfPrepared(visit)(value, visit);
  return afterChange(judged(visit, result), value);
};

function routeRead(visit: Visit): TypeValidator {
  const settled = runOf(visit.at).setup.caller.settled();
  const known = settled ? answering(settled) : recallResult(visit);
  if (known) return known;
  if (!engineOf(visit.at).prepares) return readerFor(visit);
  const value = prepared(visit);
  if (Object.is(value, visit.value)) return readerOfPrepared(visit);
  visit.value = value;
  return readChangedValue;
}

/** A type's result as this engine would have it: with no refusal, or with the cause of one. */
function judged(visit: Visit, result: Result): Result {
  if (result.valid) return result;
  const { judges } = engineOf(visit.at);
  const { isUndecided, issueCount, reason, subject } = failureIn(result);
  // A member's own refusal has been dropped already, so what fails here is too deep, or a codec.
  if (!judges) return isUndecided || issueCount === Infinity || reason.inner ? result : PASSED;
  const { does, setup } = runOf(visit.at);

  const isUnconverted = reason.rule === 'type' && subject === visit && does.converts === 'input';
  const why = isUnconverted && whyNotConverted(visit, setup.zone);
  return why ? visit.refuse('type', why) : result;
}

/** Calls the validator on the draft of the value, under the draft of its parent. */
function validate(visit: Visit, success: RtvSuccess): Result {
  const { at } = visit;
  const place = placeWith(at, at.engine);
  const parent = runOf(at).open[at.depth]?.draftSoFar();
  const drafted = visitAgain(visit, draftOf(success, visit.value), { ...place, parent });
  drafted.validator = visit.validator;
  drafted.branch = visit.branch;
  return callValidator(drafted, success);
}

function conclude(visit: Visit, ofType: Result): Result {
  const { does } = runOf(visit.at);
  const { prepares, judges } = engineOf(visit.at);
  let result = judged(visit, ofType);
  if (result.valid && visit.validator && judges) result = validate(visit, result);
  if (!result.valid) return result;
  if (does.review && prepares) result = does.review(visit, result);
  return visit.args === undefined || visit.isImplied || admits(visit.qualifier, visit.value)
    ? result
    : withCoding(visit, result);
}

/** Outside any fork, no other branch can win, so the output is made at once. */
function concludeRead(visit: Visit, ofType: Result): Result {
  const run = runOf(visit.at);
  const { caller } = run.setup;
  const result = caller.settled() ?? conclude(visit, ofType);
  caller.close(result);
  if (!result.valid) noteFailure(visit, result);
  if (run.forks > 0 || !(result instanceof Reading)) return result;
  const output = result.finish();
  return output.valid ? result : unfinished(visit, result, output);
}

/** The error of a codec or transform, under which later validators still find the value's draft. */
function unfinished(visit: Visit, reading: Reading, error: RtvError): RtvError {
  const run = runOf(visit.at);
  (run.failed ??= new WeakMap()).set(failureIn(error).subject, reading);
  if (hasPending(error)) run.setup.caller.notePending();
  return error;
}

function hasOtherTagInRead(object: Dictionary, shape: unknown): boolean {
  if (!hasOtherTag(object, shape)) return false;
  // A tag that is yet to be converted, tidied or filled may still turn out to match.
  const [[key, typeset]] = Object.entries(shape as Args);
  const tag = object[key];
  return typeof tag === 'string' && !isBlank(tag) && !tidies((typeset as Args[])[1]);
}

function createEngine(prepares: boolean, judges: boolean): ReadEngine {
  return {
    check,
    qualify(value, typeset, at) {
      runOf(at).setup.caller.open();
      return qualify(value, typeset, at);
    },
    route: routeRead,
    callValidator: concludeRead,
    gather: (visit, error) => new ReadMembers(visit, error),
    consult: (visit, callback) =>
      judges ? runOf(visit.at).setup.caller.once(visit, callback) : PASSED,
    hasOtherTag: prepares ? hasOtherTagInRead : hasOtherTag,
    keepsKinds: false,
    prepares,
    judges,
    with: readEngine,
  };
}

const ENGINES = /*#__PURE__*/ Array.from([false, true], (prepares) =>
  [false, true].map((judges) => createEngine(prepares, judges)),
);

export function readEngine(prepares: boolean, judges: boolean): ReadEngine {
  return ENGINES[Number(prepares)][Number(judges)];
}

/** What a read wants of the engine. Outputs are its own affair, so it wants no `mvv`. */
export const READ_GOAL: Goal = { toError, explainUnion, meantBranch: meantInRead, likenessAt };

/** Reads a whole input, which may be a form, or have paths for keys. */
export function readRoot(input: unknown, typeset: unknown, at: Place): Result {
  if (!engineOf(at).prepares) return check(input, typeset, at);
  const hasPaths =
    runOf(at).does.converts === 'input' &&
    isObject(input) &&
    hasPathKeys(input) &&
    isPlainObject(input);
  if (hasPaths) return readEntries(input, Object.entries(input), typeset, at);
  return readUnsettled(input, typeset, at) ?? check(input, typeset, at);
}
