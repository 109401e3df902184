import { CONVERT, FALLING_BACK, HOLD, KEEP_DRAFT, PREPARE, QUIET } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import { type MarkedValidator, NEEDS } from '../../result/refusals';
import { isPass } from '../../run/callback';
import { admits, type Qualifier } from '../../typeset/syntax/qualifiers';
import type { QualifiedTypeset, Typeset } from '../../typeset/syntax/Typeset';
import { type Caller, callUser, refusalBy } from './calls';
import type { Flaw } from './Flaw';
import { blamedOn } from './refusals';
import { inMode, mostIssuesAt, type PrintedPlace, type PrintedStep } from './PrintedPlace';
import {
  after,
  awaiting,
  drafted,
  holdingFor,
  refusing,
  type PrintedOutcome,
} from './PrintedOutcome';

/** Whether a flaw leaves these keys passed: it is of another member, or of another test of the whole. */
function spares(keys: readonly string[], { path, rule, site }: Flaw): boolean {
  if (path.length > 0) return !keys.includes(`${path[0]}`);
  return rule === 'exact' || (rule === 'custom' && site[1] !== 'ANY');
}

/** A typeset with a custom validator, which sees the draft of the value under the draft of its parent. */
export function refined(read: PrintedStep, caller: Caller, typeset: Typeset): PrintedStep {
  const [[mismatch]] = caller;
  const validator = mismatch.at(-1) as MarkedValidator;
  const needs = validator[NEEDS]?.keys;

  function judge(typed: PrintedOutcome, at: PrintedPlace, parentKey: unknown): Reading {
    const { run, parent } = at;
    const { draft, flaws = [] } = typed;
    const context = {
      originalValue: run.input,
      parent: parent?.draft,
      parentKey,
      options: run.options,
    };
    const call = (): unknown =>
      validator(draft, mismatch.slice(0, -1) as QualifiedTypeset, typeset, context);
    const verdict = after(callUser(caller, call, draft, at, parentKey), (answer) => {
      if (!answer.flaws && isPass(answer.output)) return typed;
      return refusing(draft, [...flaws, ...(answer.flaws ?? refusalBy(caller, draft).flaws ?? [])]);
    });
    return drafted(verdict, draft);
  }

  return (value, at, key) => {
    if (at.mode & QUIET) return read(value, at, key);
    return after(read(value, inMode(at, at.mode | KEEP_DRAFT), key), (typed) => {
      const { flaws } = blamedOn(mismatch, typed);
      const isSpared = (each: Flaw): boolean =>
        !!needs && each.rule !== 'maxDepth' && spares(needs, each);
      if (flaws && !(flaws.length <= mostIssuesAt(at) && flaws.every(isSpared))) return typed;
      const next = (): Reading => judge(typed, at, key);
      return at.earlier ? awaiting(at.earlier, next, typed.draft) : next();
    });
  };
}

/** Makes an output of an output. `given` is the value as it came. */
type Stage = (output: unknown, given: unknown, at: PrintedPlace, key: unknown) => Reading;

export function transforming(caller: Caller, change: (value: unknown) => unknown): Stage {
  return (output, given, at, key) =>
    callUser(
      caller,
      () => change(output),
      output,
      at,
      key,
      (cause) => refusalBy(caller, given, cause ?? new Error('The value could not be decoded')),
    );
}

/** Judges what a codec has made, as it is. */
export function decoding(judge: PrintedStep): Stage {
  return (output, _given, at, key) =>
    after(judge(output, inMode(at, HOLD), key), (verdict) => (verdict.flaws ? verdict : output));
}

export function piping(next: PrintedStep): Stage {
  return (output, _given, at, key) =>
    next(
      output,
      { ...at, mode: (at.mode & CONVERT) | PREPARE | FALLING_BACK, earlier: undefined },
      key,
    );
}

/** A type with any of a `codec`, a `transform` and a `pipe`, which leave alone what its qualifier admits. */
export function coded(
  read: PrintedStep,
  stages: readonly Stage[],
  qualifier?: Qualifier,
  isWrapper?: number,
): PrintedStep {
  const isAdmitted = (value: unknown): boolean => !!qualifier && admits(qualifier, value);
  return (value, at, key) => {
    const reading = read(value, at, key);
    if (at.mode & QUIET || isAdmitted(value)) return reading;
    return after(reading, (typed) => {
      const { draft, held } = typed;
      if (typed.flaws || (!isWrapper && !held && isAdmitted(typed.output))) return typed;
      const apply = (before: Reading, stage: Stage): Reading =>
        after(before, (made) => (made.flaws ? made : stage(made.output, value, at, key)));
      const make = (): Reading => drafted(stages.reduce(apply, held ? held() : typed), draft);
      return at.mode & HOLD ? holdingFor(draft, make) : make();
    });
  };
}

/** Runs the codecs and transforms in a value only once all of it has passed. */
export function holdingBack(read: PrintedStep): PrintedStep {
  return (value, at, key) => {
    if (at.mode & HOLD) return read(value, at, key);
    return after(read(value, inMode(at, at.mode | HOLD), key), (report) =>
      report.held ? drafted(report.held(), report.draft) : report,
    );
  };
}
