export const MAX_DEPTH = 512;
export const MAX_ISSUES = 100;

/** Reads a limit. One that is no number would switch itself off, so it is refused. */
export function limitOf(given: unknown, name: string, fallback: number): number {
  if (given === undefined) return fallback;
  if (typeof given === 'number' && given >= 0) return Math.floor(given);
  throw new Error(`Invalid option ${name}: expected a number of at least 0`);
}
