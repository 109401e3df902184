import { print } from '../typeset/print';
import { partsOf, qualify, single } from '../typeset/syntax';
import type { QualifiedTypeset } from '../typeset/Typeset';
import type { Failure, Fault, KeyDetail, Report } from './Failure';

/** A failure as RTV.js tells it: a path that stops at the first union or validator. */
export interface Blame {
  readonly steps: readonly Fault[];
  readonly mismatch: QualifiedTypeset;
  /** The fault that may give a `rootCause`. */
  readonly cause: Fault | undefined;
}

const DEFAULT_CAUSE = 'Verification failed by the custom validator';

function hidesMembers({ typeset, first }: Failure): boolean {
  if (!Array.isArray(typeset) || first.rule === 'custom') return false;
  const { uses, validator } = partsOf(typeset);
  return uses.length > 1 || validator !== undefined;
}

export function blame(root: Failure): Blame {
  const steps: Fault[] = [];
  for (let failure = root; ;) {
    const { first, typeset, qualifier, type, args } = failure;
    const isHidden = hidesMembers(failure);
    if (!isHidden && first.rule !== 'self' && (first.inner || first.rule === 'keyExp')) {
      steps.push(first);
    }
    if (isHidden || !first.inner || first.rule === 'leaf') {
      const isWhole = isHidden || first.rule === 'custom';
      const mismatch = isWhole ? qualify(partsOf(typeset)) : single(qualifier, type, args);
      return { steps, mismatch, cause: isHidden ? depthFault(first) : first };
    }
    failure = first.inner;
  }
}

/** Too deep a value is worth telling of even from inside a union. */
function depthFault(fault: Fault): Fault | undefined {
  while (fault.inner) fault = fault.inner.first;
  return fault.rule === 'maxDepth' ? fault : undefined;
}

export function printStep({ rule, detail }: Fault): string {
  if (rule === 'member') return `${detail}`;
  if (rule === 'setMember') return print(detail);
  if (rule === 'keyExp') return `key=${print((detail as KeyDetail).key)}`;
  return `${rule === 'key' ? 'key' : 'valueKey'}=${print(detail)}`;
}

export function rootCauseOf({ rule, detail }: Fault): Error | undefined {
  if (rule === 'custom') return (detail as Error | undefined) ?? new Error(DEFAULT_CAUSE);
  if (rule === 'report') return new Error((detail as Report).message);
  if (rule === 'maxDepth') return new Error(`The value nests more than ${detail} levels deep`);
  if (rule !== 'exact') return undefined;
  return new Error(`Found unexpected properties in value: '${(detail as string[]).join("', '")}'`);
}
