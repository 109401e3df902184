import { plainIssue } from '../result/plainIssue';
import { summarize } from '../result/report';
import { failureIn, type Result } from '../result/Result';
import { type RtvError, toThrow, withOrigin } from '../result/RtvError';
import { listIssues } from '../result/toIssues';
import { limitOf, MAX_ISSUES } from '../typeset/syntax/limits';
import type { Issue } from '../typeset/syntax/Typeset';
import type { ReadOptions } from './ReadOptions';

/** What `tryRead` returns. Either side names the other's member, so that both can be destructured. */
export type ReadResult<Out> =
  | { readonly valid: true; readonly value: Out; readonly issues?: undefined }
  | { readonly valid: false; readonly issues: Issue[]; readonly value?: undefined };

/** A read as its outcome tells of it. */
export interface ReadCall {
  readonly input: unknown;
  readonly typeset: unknown;
  readonly options: ReadOptions;
}

function issuesIn(error: RtvError, options: ReadOptions): Issue[] {
  return listIssues(failureIn(error), limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES), options);
}

export function toReadResult(result: Result, options: ReadOptions): ReadResult<unknown> {
  if (result.valid) return { valid: true, value: result.mvv };
  return { valid: false, issues: issuesIn(result, options).map(plainIssue) };
}

/** The output; or else it throws an error with every issue, whose stack starts at the caller of `entry`. */
export function outputOf(
  result: Result,
  { input, typeset, options }: ReadCall,
  entry: (...args: never[]) => unknown,
): unknown {
  if (result.valid) return result.mvv;
  const issues = issuesIn(result, options);
  const error = withOrigin(result, { value: input, typeset, list: () => issues });
  error.message = summarize(issues);
  throw toThrow(error, entry);
}
