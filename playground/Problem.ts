import { JsonText, type Range } from './JsonText';

/** Something to mark in an editor, and to list under it. */
export interface Problem extends Range {
  readonly severity: 'error' | 'warning';
  /** A path, or a line of the text. */
  readonly place: string;
  readonly message: string;
}

/** What an editor holds. `json` is undefined if that is nothing, or no JSON. */
export interface Parsed {
  readonly json: unknown;
  readonly text: JsonText;
  readonly problems: readonly Problem[];
}

export function problemOnLine(
  text: JsonText,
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
  if (source.trim() === '') return { json: undefined, text, problems: [] };
  let json: unknown;
  try {
    json = JSON.parse(source);
  } catch {
    const range = text.rangeOfError();
    const message = `not JSON: ${whyNotJson(source, text, range)}`;
    return { json: undefined, text, problems: [problemOnLine(text, range, 'error', message)] };
  }
  const problems = text
    .rangesOfRepeatedKeys()
    .map((range) => problemOnLine(text, range, 'warning', 'this key repeats, and the last wins'));
  return { json, text, problems };
}
