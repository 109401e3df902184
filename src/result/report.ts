import type { Issue } from '../typeset/syntax/Typeset';

type Told = Pick<Issue, 'path' | 'message'>;

/** A key from a stranger must not start a line of its own in a log. */
function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Issues as text, one to a line.
 * @example summarize(issues(form, signup)); // 'owner.age: expected an integer of at least 18'
 */
export function summarize(issues: readonly Told[]): string {
  return issues
    .map(({ path, message }) =>
      oneLine(path.length > 0 ? `${path.join('.')}: ${message}` : message),
    )
    .join('\n');
}

/**
 * Messages by dotted field path, for a form. Those about the whole value are under `''`.
 * @example flatten(issues(form, signup)); // { 'owner.age': ['expected an integer of at least 18'] }
 */
export function flatten(issues: readonly Told[]): Record<string, string[]> {
  // No prototype, so that a field named `constructor` has no messages unless it has issues.
  const fields: Record<string, string[]> = Object.create(null);
  for (const { path, message } of issues) (fields[path.join('.')] ??= []).push(message);
  return fields;
}
