import { PASSED } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { isPass } from '../run/callback';
import type { TypeValidator } from '../run/Engine';
import { Members } from '../run/Members';
import { contextAt } from '../run/Place';
import { schemaIn } from '../typeset/syntax/foreign';
import { customTypeOf } from '../typeset/syntax/named';
import type { Args, CustomContext } from '../typeset/syntax/Typeset';
import { checkBySchema } from './standardSchema';

export const valCustom: TypeValidator = (value, visit) => {
  const { at } = visit;
  const args = visit.args as Args;
  const schema = schemaIn(args);
  if (schema) return checkBySchema(schema, visit);
  const type = customTypeOf(args, at.run.options);
  // The user's function cannot be made to stop, so what it does once these are done is dropped.
  const children = new Members(visit, undefined);

  const context: CustomContext = {
    ...contextAt(at),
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

  return at.engine.consult(visit, {
    call: () => type(value, args, context),
    returned: (answer) => children.error ?? (isPass(answer) ? PASSED : visit.refuse('custom')),
    threw(cause) {
      children.refuse('custom', cause);
      return children.error as RtvError;
    },
  });
};
