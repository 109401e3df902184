import { plainIssue } from '../result/plainIssue';
import type { Issue } from '../typeset/syntax/Typeset';

/**
 * The `~standard` property of Standard Schema v1. It is declared here so that users need not
 * install the spec; the type tests hold it to `@standard-schema/spec`.
 */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: 'rtv-ts';
  readonly validate: (
    value: unknown,
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: T; readonly output: T } | undefined;
}

export function standardProps<T>(issuesOf: (value: unknown) => Issue[]): StandardProps<T> {
  return {
    version: 1,
    vendor: 'rtv-ts',
    validate(value) {
      const issues = issuesOf(value);
      return issues.length === 0 ? { value: value as T } : { issues: issues.map(plainIssue) };
    },
  };
}
