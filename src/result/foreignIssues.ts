import type { ForeignIssue, ForeignSchema } from '../predicate/standardSchema';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import type { Path } from '../typeset/syntax/print';
import type { Issue } from '../typeset/syntax/Typeset';
import type { BrokenRule } from './Failure';

/** A path stops at a member of a set, or at a key that is an object. */
function pathOf(issue: ForeignIssue): Path {
  const path: Path = [];
  for (const segment of issue.path ?? []) {
    const key = typeof segment === 'object' ? segment?.key : segment;
    if (typeof key === 'object' || key === undefined) break;
    path.push(typeof key === 'number' ? key : String(key));
  }
  return path;
}

/** The first `limit` issues of a Standard Schema, as rules that its value broke. There is at least one. */
export function rulesBrokenFor(
  schema: ForeignSchema,
  issues: readonly ForeignIssue[],
  limit: number,
): BrokenRule[] {
  const isOurs = schema['~standard'].vendor === 'rtv-ts';
  const broken: BrokenRule[] = [];
  for (const issue of issues.slice(0, limit)) {
    const { code, params } = (isOurs ? issue : {}) as Partial<Issue>;
    if (code === 'too_deep')
      return [...broken, { rule: 'maxDepth', detail: params?.maxDepth ?? MAX_DEPTH }];
    if (code === 'too_many_issues') break;
    const detail = { code, message: issue.message, path: pathOf(issue), params };
    broken.push({ rule: 'report', detail });
  }
  return broken.length > 0 ? broken : [{ rule: 'custom' }];
}
