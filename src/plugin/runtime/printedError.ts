import { plainIssue } from '../../result/plainIssue';
import { summarize } from '../../result/report';
import { toJsonText } from '../../typeset/syntax/print';
import type { Issue } from '../../typeset/syntax/Typeset';
import type { Flaw } from './Flaw';

/** An error with the brand and the members of an `RtvError`, whose class would bring the checks with it. */
export function printedError(
  { trail: path, blamed: mismatch, grounds }: Flaw,
  listed: Issue[],
  value: unknown,
  typeset: unknown,
): Error {
  const rootCause = typeof grounds === 'string' ? new Error(grounds) : grounds;
  const asJson = (part: unknown): unknown => JSON.parse(toJsonText(part, 'typeset'));
  // On its prototype, so that no logger or serializer sees the value.
  const hidden = {
    [Symbol.for('rtv-ts.RtvError')]: true,
    issue: listed[0],
    value,
    typeset,
    mismatch,
    rootCause,
    toString: () =>
      `{rtvref.RtvError path="/${path.join('/')}", mismatch=${toJsonText(mismatch, 'typeset')}, ` +
      `rootCause=${rootCause ? `"${rootCause.message}"` : '<none>'}}`,
    toJSON: () => ({
      ...error,
      typeset: asJson(typeset),
      mismatch: asJson(mismatch),
      rootCause: rootCause && { name: rootCause.name, message: rootCause.message },
    }),
  };
  class RtvError extends Error {}
  for (const key of Reflect.ownKeys(hidden))
    Object.defineProperty(RtvError.prototype, key, { value: hidden[key as 'value'] });
  const error: Error = Object.assign(new RtvError(), {
    name: 'RtvError',
    valid: false,
    message: summarize(listed),
    path,
    issues: listed.map(plainIssue),
  });
  return error;
}
