import { toJsonText } from '../typeset/syntax/print';
import type { Issue } from '../typeset/syntax/Typeset';

/**
 * An issue that is safe to send anywhere: it survives `JSON.stringify` and `structuredClone`. Its
 * `mismatch`, which may hold defaults and functions, can be read but is not enumerable.
 */
export function plainIssue({ mismatch, params, ...issue }: Issue): Issue {
  const plain = params ? { ...issue, params: JSON.parse(toJsonText(params, false, '')) } : issue;
  return Object.defineProperty(plain, 'mismatch', { value: mismatch }) as Issue;
}
