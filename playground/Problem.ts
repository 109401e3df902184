import { JsonText } from './JsonText';
import type { Places, Range } from './Places';

/** Something to mark in an editor, and to list under it. */
export interface Problem extends Range {
  readonly severity: 'error' | 'warning';
  /** A path, or a line of the text. */
  readonly place: string;
  readonly message: string;
}

/** What an editor holds. `data` is undefined if that is nothing, or does not parse. */
export interface Parsed {
  readonly data: unknown;
  readonly text: Places;
  readonly problems: readonly Problem[];
}

export function problemOnLine(
  text: Places,
  range: Range,
  severity: Problem['severity'],
  message: string,
): Problem {
  return { ...range, severity, place: `line ${text.lineOf(range)}`, message };
}

/** By how the text goes on from its first fault. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^[A-Za-z_$'“”]/, 'put each key and each word in "double quotes", bar true, false and null'],
  [/^\/[/*]/, 'remove the comment'],
  [/^"(?:[^"\\]|\\["\\/bfnrt])*\\[^"\\/bfnrt]/, 'in a string, write a backslash twice'],
];

function whyNotJson(source: string, text: JsonText, { from }: Range): string {
  if (text.endsTooSoon()) return 'it ends too soon';
  const rest = source.slice(from);
  const isAfterComma = source.slice(0, from).trimEnd().endsWith(',') && /^[}\]]/.test(rest);
  if (isAfterComma) return 'remove the last comma';
  const [, cause] = CAUSES.find(([pattern]) => pattern.test(rest)) ?? [];
  return cause ?? 'the marked character does not fit here';
}

export function parseJson(source: string): Parsed {
  const text = new JsonText(source);
  if (source.trim() === '') return { data: undefined, text, problems: [] };
  let data: unknown;
  try {
    data = JSON.parse(source);
  } catch {
    const range = text.rangeOfError();
    const message = `not JSON: ${whyNotJson(source, text, range)}`;
    return { data: undefined, text, problems: [problemOnLine(text, range, 'error', message)] };
  }
  const problems = text
    .rangesOfRepeatedKeys()
    .map((range) => problemOnLine(text, range, 'warning', 'this key repeats, and the last wins'));
  return { data, text, problems };
}
