import { issuesOf } from '../impl/execute';
import { describeTypeset } from '../result/describe';
import { summarize } from '../result/report';
import type { Options, TypesetLike } from '../typeset/syntax/Typeset';

/**
 * The matchers' types. Jest's global `expect` and Vitest's get them on import.
 * @example declare module 'expect' { interface Matchers<R> extends TypesetMatchers<R> {} }
 */
export interface TypesetMatchers<Result = void> {
  /** Passes if the value has no issue against the typeset. */
  toMatchTypeset(typeset: TypesetLike, options?: Options): Result;
}

declare global {
  // Vitest's assertions extend this interface too.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
    interface Matchers<R, T = {}> extends TypesetMatchers<R> {}
  }
}

/**
 * For `expect.extend`, in Jest or Vitest.
 * @example
 * expect.extend(matchers);
 * expect(response).toMatchTypeset({ id: INT });
 */
export const matchers = {
  toMatchTypeset(
    received: unknown,
    typeset: TypesetLike,
    options?: Options,
  ): { pass: boolean; message: () => string } {
    const issues = issuesOf(received, typeset, { maxIssues: Infinity, ...options });
    const pass = issues.length === 0;
    const message = (): string =>
      pass
        ? `expected the value not to match the typeset, but it is ${describeTypeset(typeset)}`
        : `expected the value to match the typeset, but:\n\n${summarize(issues).replace(/^/gm, '  ')}`;
    return { pass, message };
  },
};
