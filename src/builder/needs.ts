import type { Failure, UnionDetail } from '../result/Failure';
import { leavesBehind } from '../typeset/syntax/behind';
import { isShapeType } from '../typeset/syntax/grammar';
import { isDictionary } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import type { BuilderCall } from './BuilderCall';

export function assertHasKeys(call: BuilderCall, typeset: unknown, keys: readonly string[]): void {
  // A name that only a scope around it defines may stand for any shape.
  const leaves = tolerantly(() => leavesBehind(typeset, undefined));
  const has = (key: string): boolean =>
    leaves?.some(
      ({ type, args }) =>
        type === 'HASH_MAP' ||
        (isShapeType(type) &&
          (args?.$rest ?? (isDictionary(args?.$) && Object.hasOwn(args.$, key)))),
    ) ?? true;
  const unknown = keys.find((key) => !has(key));
  if (unknown !== undefined) throw call.error(`needs: the shape has no key ${glimpse(unknown)}`);
}

/** Whether a failure leaves these keys passed: it is only of other members, or of other tests of the whole. */
export function haveAllPassed(keys: readonly string[]): (failure: Failure) => boolean {
  return function spares(latest: Failure | undefined): boolean {
    for (let failure = latest; failure; failure = failure.earlier) {
      const { reason, subject } = failure;
      let isSpared: boolean;
      if (reason.inner) {
        isSpared = reason.step === 'self' ? spares(reason.inner) : !keys.includes(`${reason.key}`);
      } else if (reason.rule === 'union') {
        const { failures, intent } = reason.detail as UnionDetail;
        isSpared = typeof intent === 'number' && spares(failures[intent]);
      } else {
        const isOfShape = subject.type !== 'ANY' && subject.type !== 'CUSTOM';
        isSpared = reason.rule === 'exact' || (reason.rule === 'custom' && isOfShape);
      }
      if (!isSpared) return false;
    }
    return latest !== undefined;
  };
}
