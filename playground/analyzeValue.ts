import { type Issue, issues, summarize, type Typeset } from 'rtv-ts';
import { tryRead } from 'rtv-ts/read';
import type { Draft } from './Draft';
import type { Path, Places } from './Places';
import { asComment, printOutput } from './print';
import { parseJson, type Problem } from './Problem';

export interface ValueAnalysis {
  readonly issues: readonly Problem[];
  readonly isValid: boolean;
  /** A line to show under the issues, or in their place. */
  readonly remark: string;
  readonly output: string;
}

const WHAT_A_READ_DOES = 'A read returns a clean copy of a value. It refuses this one';

function placeOf(path: Path): string {
  const steps = path.map((key) => (/^[\p{L}\d_$-]+$/u.test(`${key}`) ? key : JSON.stringify(key)));
  return steps.join('.') || '(root)';
}

function problemOf({ code, path, message }: Issue, text: Places): Problem {
  const part = code === 'unexpected_key' || code === 'invalid_key' ? 'key' : 'value';
  return { ...text.rangeOf(path, part), severity: 'error', place: placeOf(path), message };
}

/** For a value that was refused: the likeliest thing that a newcomer has missed. */
function adviceOn(found: readonly Issue[], isRead: (convert: boolean) => boolean): string {
  if (isRead(false)) return 'A read takes this value. Choose “a read” above.';
  const got = (kind: string): boolean => found.some(({ message }) => message.endsWith(kind));
  if (got('got a string') && isRead(true))
    return 'A read that converts text takes this value. Choose that above.';
  return got('got an array') ? 'In a typeset, an array takes two pairs of brackets: [[ … ]].' : '';
}

export function analyzeValue({ value, action }: Draft, typeset?: Typeset): ValueAnalysis {
  const { data: json, text, problems } = parseJson(value);
  if (json === undefined || typeset === undefined) {
    const remark = value.trim() === '' ? 'Type a value, as JSON.' : 'Not checked.';
    return { issues: problems, isValid: false, remark, output: '' };
  }
  const converts = action === 'convert';
  const result = tryRead(json, typeset, { convert: converts });
  const isRead = (convert: boolean): boolean =>
    (convert === converts ? result : tryRead(json, typeset, { convert })).valid;
  const found = action === 'check' ? issues(json, typeset) : (result.issues ?? []);
  const isValid = found.length === 0;
  const praise = action === 'check' ? 'The value passes a check.' : 'A read takes this value.';
  return {
    issues: [...problems, ...found.map((issue) => problemOf(issue, text))],
    isValid,
    remark: isValid ? praise : adviceOn(found, isRead),
    output: result.valid
      ? printOutput(result.value)
      : asComment(WHAT_A_READ_DOES + (action === 'check' ? `:\n${summarize(result.issues)}` : '.')),
  };
}
