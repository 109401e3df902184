import { customTypeOf } from '../typeset/named';
import type { CustomContext } from '../typeset/Options';
import type { Args } from '../typeset/Typeset';
import { causeOf, isPass } from './callback';
import { FAIL, type TypeValidator } from './Run';

export const valCustom: TypeValidator = (value, args, run, at) => {
  const type = customTypeOf(args as Args, run.options);
  const earlier = run.pending;
  // The user's function cannot be made to stop, so what it does past the limit is dropped.
  let isStopped = false;
  const context: CustomContext = {
    ...run.contextAt(at),
    state: (run.customState ??= Object.create(null)),
    report(message, details) {
      isStopped ||= run.fail('report', { message, path: details?.path, params: details?.params });
    },
    check(child, typeset, key) {
      if (isStopped) return false;
      const isSelf = key === undefined && Object.is(child, value);
      const place = isSelf ? run.hop(args, at) : run.enter(value, at);
      if (place !== undefined) {
        if (!isSelf) place.key = key;
        if (run.check(child, typeset, run, place) !== FAIL) return true;
      }
      isStopped = place === undefined || run.failAt(key === undefined ? 'self' : 'member', key);
      return false;
    },
  };
  try {
    const passes = isPass(type(value, args as Args, context), value, args);
    if (!passes && run.pending === earlier) run.fail('custom');
  } catch (thrown) {
    const cause = causeOf(thrown, at.depth + at.hops);
    if (!isStopped) run.fail('custom', cause);
  }
  return value;
};
