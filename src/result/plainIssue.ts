import type { Dictionary } from '../predicate/objects';
import { toJsonText } from '../typeset/syntax/print';
import type { Issue } from '../typeset/syntax/Typeset';

/**
 * An issue that is safe to send anywhere: it survives `JSON.stringify` and `structuredClone`. Its
 * `mismatch`, which may hold defaults and functions, can be read but is not enumerable.
 */
export function plainIssue({ code, path, message, mismatch, params }: Issue): Issue {
  const plain = params ? { code, path, message, params: asJson(params) } : { code, path, message };
  return Object.defineProperty(plain, 'mismatch', { value: mismatch }) as Issue;
}

/** Most hold only text and counts, and are spared the round trip. */
function asJson(params: Dictionary): Dictionary {
  for (const name in params) {
    const param = params[name];
    const isPlain = typeof param === 'string' || (Number.isFinite(param) && !Object.is(param, -0));
    if (!isPlain) return JSON.parse(toJsonText(params, undefined, ''));
  }
  return params;
}
