/** As much of Standard Schema v1 as we call. */
export interface ForeignSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    validate(value: unknown): unknown;
  };
}

export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface ForeignResult {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

/** No shape can pass for one, as its `version` would have to be a typeset. */
export function isStandardSchema(part: unknown): part is ForeignSchema {
  const standard = (part as Partial<ForeignSchema> | undefined)?.['~standard'];
  return (
    standard !== undefined && standard?.version === 1 && typeof standard.validate === 'function'
  );
}
