import type { ForeignResult, ForeignSchema } from '../predicate/standardSchema';
import { PASSED, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import type { Visit } from '../run/Visit';
import type { Issue } from '../typeset/syntax/Typeset';

function keyOf(segment: PropertyKey | { readonly key: PropertyKey }): string | number {
  const key = typeof segment === 'object' ? segment?.key : segment;
  return typeof key === 'number' ? key : String(key);
}

/** Takes the verdict of a Standard Schema, and its issues as this value's. */
export function checkBySchema(schema: ForeignSchema, visit: Visit): Result {
  const standard = schema['~standard'];
  const isOurs = standard.vendor === 'rtv-ts';

  function judge({ issues }: ForeignResult): Result {
    if (!issues) return PASSED;
    let error: RtvError | undefined;
    for (const issue of issues) {
      if (visit.isEnough(error)) break;
      const { code, params } = (isOurs ? issue : {}) as Partial<Issue>;
      if (code === 'too_deep') return visit.refuseAsTooDeep(error);
      // Not `map`, which on ArkType's own list class would make another of that class.
      const path = Array.from(issue.path ?? [], keyOf);
      error = visit.refuse('report', { code, message: issue.message, path, params }, error);
    }
    return error ?? visit.refuse('custom');
  }

  return visit.at.engine.consult(visit, {
    call: () => standard.validate(visit.value),
    returned: (answer) => judge(answer as ForeignResult),
    threw: (cause) => visit.refuse('custom', cause),
  });
}
