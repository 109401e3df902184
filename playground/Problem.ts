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

function whyNotJson(source: string, { from }: Range): string {
  if (/^[\w']/.test(source.slice(from))) return 'put each key and each name in "double quotes"';
  const isAfterComma = source.slice(0, from).trimEnd().endsWith(',') && '}]'.includes(source[from]);
  return isAfterComma ? 'remove the last comma' : 'a comma, bracket or quote is missing or extra';
}

export function parseJson(source: string): Parsed {
  const text = new JsonText(source);
  if (source.trim() === '') return { json: undefined, text, problems: [] };
  let json: unknown;
  try {
    json = JSON.parse(source);
  } catch {
    const range = text.rangeOfError();
    const message = `not JSON: ${whyNotJson(source, range)}`;
    return { json: undefined, text, problems: [problemOnLine(text, range, 'error', message)] };
  }
  const problems = text
    .rangesOfRepeatedKeys()
    .map((range) => problemOnLine(text, range, 'warning', 'this key repeats, and the last wins'));
  return { json, text, problems };
}
