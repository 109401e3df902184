import type { ForeignResult, ForeignSchema } from '../predicate/standardSchema';
import { rulesBrokenFor } from '../result/foreignIssues';
import { PASSED, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { consult } from '../run/callback';
import type { Visit } from '../run/Visit';

/** Takes the verdict of a Standard Schema, and its issues as this value's. */
export function checkBySchema(schema: ForeignSchema, visit: Visit): Result {
  function judge({ issues }: ForeignResult): Result {
    let error: RtvError | undefined;
    for (const { rule, detail } of issues ? rulesBrokenFor(schema, issues, visit.at.room) : []) {
      if (visit.isEnough(error)) break;
      error = visit.refuse(rule, detail, error);
    }
    return error ?? PASSED;
  }

  return consult(visit, {
    call: () => schema['~standard'].validate(visit.value),
    returned: (answer) => judge(answer as ForeignResult),
    threw: (cause) => visit.refuse('custom', cause),
  });
}
