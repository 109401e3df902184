/** The default qualifier: the value must be of the type. */
export const REQUIRED = '!' as const;
/** Also admits `null`, and lets a `STRING` be empty and a `NUMBER` be `NaN`. */
export const EXPECTED = '*' as const;
/** As `EXPECTED`, and also admits `undefined`, so a key may be absent. */
export const OPTIONAL = '?' as const;
/** Also admits every falsy value. */
export const TRUTHY = '+' as const;

export type Qualifier = '!' | '*' | '?' | '+';

export function isQualifier(value: unknown): value is Qualifier {
  // Knowing first that it is a string lets the engine compare by address, and most are longer.
  return (
    typeof value === 'string' &&
    value.length === 1 &&
    (value === REQUIRED || value === EXPECTED || value === OPTIONAL || value === TRUTHY)
  );
}

/** Whether the qualifier lets the value through before any type sees it. */
export function admits(qualifier: Qualifier, value: unknown): boolean {
  if (qualifier === REQUIRED || value) return false;
  return qualifier === TRUTHY || value === null || (value === undefined && qualifier === OPTIONAL);
}
