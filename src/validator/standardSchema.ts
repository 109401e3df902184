import type { ForeignIssue, ForeignResult, ForeignSchema } from '../predicate/standardSchema';
import { PASSED, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { Visit } from '../run/Visit';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import type { Path } from '../typeset/syntax/print';
import type { Issue } from '../typeset/syntax/Typeset';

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

/** Takes the verdict of a Standard Schema, and its issues as this value's. */
export function checkBySchema(
  schema: ForeignSchema,
  visit: Visit,
  pass?: (output: unknown) => Result,
): Result {
  const standard = schema['~standard'];
  const isOurs = standard.vendor === 'rtv-ts';

  function judge(answer: ForeignResult): Result {
    const { issues } = answer;
    if (!issues) return pass?.(answer.value) ?? PASSED;
    let error: RtvError | undefined;
    for (const issue of issues) {
      if (visit.isEnough(error)) break;
      const { code, params } = (isOurs ? issue : {}) as Partial<Issue>;
      if (code === 'too_deep')
        return visit.refuse('maxDepth', params?.maxDepth ?? MAX_DEPTH, error);
      if (code === 'too_many_issues') break;
      error = visit.refuse(
        'report',
        { code, message: issue.message, path: pathOf(issue), params },
        error,
      );
    }
    return error ?? visit.refuse('custom');
  }

  return visit.at.engine.consult(visit, {
    call: () => standard.validate(visit.value),
    returned: (answer) => judge(answer as ForeignResult),
    threw: (cause) => visit.refuse('custom', cause),
  });
}
