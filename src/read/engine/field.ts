import { check, CHECKING } from '../../impl/check';
import { VERDICT } from '../../impl/execute';
import { isAnyObject } from '../../predicate/objects';
import { PASSED, type Result } from '../../result/Result';
import type { Engine } from '../../run/Engine';
import { type Place, rootPlace } from '../../run/Place';
import { Run } from '../../run/Run';
import { Visit } from '../../run/Visit';
import { leavesBehind } from '../../typeset/syntax/behind';
import { schemaIn } from '../../typeset/syntax/foreign';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { Args } from '../../typeset/syntax/Typeset';
import { schemaTakes } from '../../typeset/tree/absence';
import { defaultArgsIn, freshDefault } from '../input/defaults';
import { flatFields, type Form, formKindOf, isUntouchedFile, readsFields } from '../input/forms';
import { nestEntries } from '../input/nestedKeys';
import { isBlank } from '../input/scalars';
import { afterChange, changedTo } from './Reading';
import { engineOf, placeWith, runOf } from './ReadRun';

// What is settled for a field as a whole, before any of its types is tried: a form becomes data, blank
// text becomes absent, and what is absent is filled.

/** Tests types alone. It calls no validator, as that may run only once. */
const TYPES_ONLY: Engine = /*#__PURE__*/ Object.assign({}, CHECKING, {
  callValidator: (_visit: Visit, result: Result) => result,
  consult(visit: Visit): Result {
    const takes =
      visit.type === 'CUSTOM' && schemaTakes(schemaIn(visit.args), visit.value) !== false;
    return takes ? PASSED : visit.refuse('custom');
  },
});

function takes(
  value: unknown,
  typeset: unknown,
  { run, scope }: Place,
  engine = TYPES_ONLY,
): boolean {
  const at = { ...rootPlace(new Run(value, run.options, VERDICT), engine), scope };
  return check(value, typeset, at).valid;
}

function isBlankAbsent(blank: string, typeset: unknown, at: Place): boolean {
  const hasDefault = defaultArgsIn(typeset, at.scope) !== undefined;
  if (runOf(at).does.converts === 'input') return hasDefault || !takes('', typeset, at);
  // `convert` does not verify, so it drops only what the typeset can do without.
  const isText = leavesBehind(typeset, at.scope).some(({ type }) => type === 'STRING');
  return (
    !isText && (hasDefault || takes(undefined, typeset, at)) && !takes(blank, typeset, at, CHECKING)
  );
}

/** What it means that a browser sent nothing for a field that is required. */
function unsentValue(typeset: unknown, at: Place): unknown {
  const [only, ...others] = leavesBehind(typeset, at.scope).filter(({ type }) => type !== 'NULL');
  if (!only || others.some(({ type }) => type !== only.type) || takes(undefined, typeset, at))
    return undefined;
  if (only.type === 'BOOLEAN') return false;
  if (only.type === 'ARRAY' || only.type === 'SET') return [];
  // A group may hold nothing but unticked boxes.
  const isGroup =
    others.length === 0 && readsFields(only) && only.type !== 'CUSTOM' && !takes(null, typeset, at);
  return isGroup ? {} : undefined;
}

/** A default, which a user's function may make only once, however many passes the read takes. */
function defaultOf(args: Args, typeset: unknown, at: Place): Result {
  if (typeof args.defaultFrom !== 'function') return changedTo(freshDefault(args));
  const visit = new Visit(undefined, typeset, at);
  visit.args = args;
  return runOf(at).setup.caller.once(visit, {
    call: () => freshDefault(args),
    returned: changedTo,
    threw: (cause) => visit.refuse('custom', cause),
  });
}

function readAbsent(given: unknown, typeset: unknown, at: Place): Result {
  const { does, setup, filling } = runOf(at);
  const args = does.fills || does.converts ? defaultArgsIn(typeset, at.scope) : undefined;
  // `convert` fills nothing, but it must not rule out a branch for lacking what has a default.
  if (args && !does.fills) return given === undefined ? PASSED : changedTo(undefined);
  // A default that needs itself would never end.
  if (args && filling.includes(args)) return new Visit(undefined, typeset, at).refuseAsTooDeep();
  if (args === undefined) {
    const unsent =
      setup.isFromBrowser && !filling.includes(typeset) ? unsentValue(typeset, at) : undefined;
    if (unsent !== undefined) return readStandIn(unsent, typeset, typeset, at);
    return given === undefined ? check(given, typeset, at) : readChanged(undefined, typeset, at);
  }
  const made = defaultOf(args, typeset, at);
  return made.valid ? readStandIn(made.mvv, args, typeset, at) : made;
}

function readStandIn(value: unknown, source: unknown, typeset: unknown, at: Place): Result {
  const engine = engineOf(at);
  // It is written as it is meant. Only its members may still need their defaults.
  if (!isAnyObject(value))
    return readChanged(value, typeset, placeWith(at, engine.with(false, engine.judges)));
  const { filling } = runOf(at);
  filling.push(source);
  const result = readChanged(value, typeset, at);
  filling.pop();
  return result;
}

function readChanged(value: unknown, typeset: unknown, at: Place): Result {
  return afterChange(check(value, typeset, at), value);
}

/** Reads a form, or an object whose keys are paths, as the data that it stands for. */
export function readEntries(given: unknown, entries: Form, typeset: unknown, at: Place): Result {
  const run = runOf(at);
  const uses = leavesBehind(typeset, at.scope);
  if (!uses.some(readsFields)) return check(given, typeset, at);
  // Nesting recurses, and with `maxDepth` raised it may be what runs out of stack.
  run.steps += MAX_DEPTH;
  const data =
    run.does.converts === 'input'
      ? nestEntries(entries, uses, run.maxDepth - at.depth)
      : flatFields(entries);
  run.steps -= MAX_DEPTH;
  return data ? readChanged(data, typeset, at) : new Visit(given, typeset, at).refuseAsTooDeep();
}

/** Reads a field that needs settling first. Undefined for any other, which is nearly all. */
export function readUnsettled(value: unknown, typeset: unknown, at: Place): Result | undefined {
  const { converts } = runOf(at).does;
  if (typeof value === 'string') {
    return converts && isBlank(value) && isBlankAbsent(value, typeset, at)
      ? readAbsent(value, typeset, at)
      : undefined;
  }
  if (value === undefined) return readAbsent(value, typeset, at);
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    value.constructor === Object
  )
    return undefined;
  if (formKindOf(value)) return readEntries(value, value as Form, typeset, at);
  return converts === 'input' && isUntouchedFile(value)
    ? readAbsent(value, typeset, at)
    : undefined;
}
