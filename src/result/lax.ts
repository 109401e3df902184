import type { ByNullChecks } from '../typeset/static/Project';

/**
 * Without `strictNullChecks`, `!result.valid` does not narrow a union. There, each result declares
 * the members of the other as optional, so that they can be read from either.
 */
export type WhenLax<Members> = ByNullChecks<Record<never, never>, Partial<Members>>;
