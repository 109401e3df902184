import type { Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { isWrapperType } from '../typeset/syntax/grammar';
import type { TypeValidator } from './TypeValidator';
import { CHEAP, recall, relive, remember } from './state/memo';
import type { Question } from './state/RunState';
import type { Visit } from './Visit';

// The interpreter's use of the memo. It keeps the result of a type, before any custom validator.

interface KeptResult {
  readonly result: Result;
  readonly branch: number;
  /** Whether it is an error that may lack issues, since no more were wanted. */
  readonly isCutShort: boolean;
}

function questionOf(visit: Visit): Question {
  const { value, type, args, isImplied, at, seenBefore } = visit;
  // Implied arguments are made anew for each visit, so what the user wrote stands for them.
  const typeset = isImplied ? args?.$ : (args ?? visit.typeset);
  const conditions: unknown[] = [
    type,
    visit.qualifier,
    visit.validator,
    isImplied,
    at.depth,
    at.scope,
  ];
  // A container is the parent of its own members. Only these can see the parent around them.
  if (isWrapperType(type) || type === 'CUSTOM') conditions.push(at.parent, at.key);
  return { typeset, value, conditions, seen: seenBefore };
}

/** Stands in for the type's module, if its result is known. */
export function recallResult(visit: Visit): TypeValidator | undefined {
  const { run } = visit.at;
  const memory = run.memo && recall(run, questionOf(visit));
  if (memory === undefined) return undefined;
  const { result, branch, isCutShort } = memory.answer as KeptResult;
  if (isCutShort && !visit.isEnough(result as RtvError)) return undefined;
  relive(run, memory);
  visit.branch = branch;
  visit.stepsBefore = run.steps;
  return () => result;
}

/** Keeps a result that was costly, while a fork may come to want it again. */
export function rememberResult(visit: Visit, result: Result): void {
  const { run } = visit.at;
  if (run.memo === undefined || run.steps - visit.stepsBefore <= CHEAP) return;
  const isCutShort = !result.valid && visit.isEnough(result);
  remember(run, questionOf(visit), {
    result,
    branch: visit.branch,
    isCutShort,
  } satisfies KeptResult);
}
