import { PASSED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { type Callback, consult, isPass } from '../run/callback';
import type { TypeValidator } from '../run/TypeValidator';
import { Members } from '../run/Members';
import { contextAt, pathTo } from '../run/Place';
import type { Visit } from '../run/Visit';
import { schemaIn } from '../typeset/syntax/foreign';
import { customTypeOf } from '../typeset/syntax/named';
import type { Args, CustomContext } from '../typeset/syntax/Typeset';
import { checkBySchema } from './standardSchema';

export const valCustom: TypeValidator = (_value, visit) => {
  const schema = schemaIn(visit.args);
  return schema ? checkBySchema(schema, visit) : consult(visit, callOfCustomType(visit));
};

/** How to call the function in `options.types` for a visit, and what its answer means. */
function callOfCustomType(visit: Visit): Required<Callback> {
  const { value, at } = visit;
  const args = visit.args as Args;
  const type = customTypeOf(args, at.run.options);
  // The user's function cannot be made to stop, so what it does once these are done is dropped.
  const children = new Members(visit, undefined);

  const context: CustomContext = {
    ...contextAt(at),
    get path() {
      return pathTo(at);
    },
    state: (at.run.customState ??= Object.create(null)),
    report(message, details) {
      children.refuse('report', { message, path: details?.path, params: details?.params });
    },
    check(child, typeset, key) {
      const isSelf = key === undefined && Object.is(child, value);
      if (!isSelf && at.depth >= at.run.maxDepth) children.refuse('maxDepth', at.run.maxDepth);
      if (children.isDone) return false;
      const { error } = children;
      if (isSelf) children.checkSelf(typeset, { ...visit.hop(), room: children.room });
      else children.check(child, typeset, key, key === undefined ? 'self' : 'member');
      return children.error === error;
    },
  };

  return {
    call: () => type(value, args, context),
    returned: (answer) => children.error ?? (isPass(answer) ? PASSED : visit.refuse('custom')),
    threw(cause) {
      children.refuse('custom', cause);
      return children.error as RtvError;
    },
  };
}
