import { countTypes, isValidator, partsOf, single, spellOut } from '../typeset/syntax/parts';
import { print } from '../typeset/syntax/print';
import type { QualifiedTypeset } from '../typeset/syntax/Typeset';
import type { CustomReport, FailedMember, Failure, KeyDetail, Reason } from './Failure';

/** A failure as RTV.js tells it: a path that stops at the first union or validator. */
export interface Blame {
  readonly path: string[];
  readonly mismatch: QualifiedTypeset;
  /** The reason that may give a `rootCause`. */
  readonly cause: Reason | undefined;
}

export const TOO_MANY_TRIES = 'SAME_AS has too many ways to match the value';
const DEFAULT_CAUSE = 'Verification failed by the custom validator';

/** Whether it is a list with several types or a validator, which RTV.js blames whole. */
export function isBlamedWhole(typeset: unknown): boolean {
  if (!Array.isArray(typeset)) return false;
  return isValidator(typeset[typeset.length - 1]) || countTypes(typeset) > 1;
}

export function blame(root: Failure): Blame {
  const path: string[] = [];
  for (let failure = root; ;) {
    const { firstReason: reason, subject } = failure;
    const isOfValidator = reason.rule === 'custom';
    if (isOfValidator || isBlamedWhole(subject.typeset)) {
      const cause = isOfValidator || failure.isUndecided ? innermost(reason) : undefined;
      return { path, mismatch: spellOut(partsOf(subject.typeset)), cause };
    }
    if (reason.rule === 'keyExp') path.push(`key=${print((reason.detail as KeyDetail).key)}`);
    if (reason.inner && reason.step !== 'self') path.push(printStep(reason));
    if (!reason.inner || reason.step === 'leaf') {
      return {
        path,
        mismatch: single(subject.qualifier, subject.type, subject.args),
        cause: reason,
      };
    }
    failure = reason.inner;
  }
}

function innermost(outermost: Reason): Reason {
  let reason = outermost;
  while (reason.inner) reason = reason.inner.firstReason;
  return reason;
}

function printStep({ step, key }: FailedMember): string {
  if (step === 'member') return `${key}`;
  if (step === 'setMember') return print(key);
  return `${step === 'key' ? 'key' : 'valueKey'}=${print(key)}`;
}

export function rootCauseOf(reason: Reason | undefined): Error | undefined {
  switch (reason?.rule) {
    case 'custom':
      return (reason.detail as Error | undefined) ?? new Error(DEFAULT_CAUSE);
    case 'report':
      return new Error((reason.detail as CustomReport).message);
    case 'maxDepth':
      return new Error(`The value nests more than ${reason.detail} levels deep`);
    case 'tries':
      return new Error(TOO_MANY_TRIES);
    case 'exact': {
      const keys = (reason.detail as string[]).join("', '");
      return new Error(`Found unexpected properties in value: '${keys}'`);
    }
    default:
      return undefined;
  }
}
