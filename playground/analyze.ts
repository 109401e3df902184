import { type Issue, issues, lint, summarize, type Typeset } from 'rtv-ts';
import { fromJsonSchema, type JsonSchema, toJsonSchema } from 'rtv-ts/json-schema';
import { tryRead } from 'rtv-ts/read';
import type { Draft } from './Draft';
import { JsonText, type Path, type Range } from './JsonText';
import { looksLikeJsonSchema } from './language';
import { printJson, printOutput, printType } from './print';

export interface Problem extends Range {
  readonly severity: 'error' | 'warning';
  /** A path, or a line of the text. */
  readonly place: string;
  readonly message: string;
}

/** All that the page shows of a draft. */
export interface Analysis {
  readonly isJsonSchema: boolean;
  readonly findings: readonly Problem[];
  /** Undefined if there was no typeset to check the value with. */
  readonly issues: readonly Problem[] | undefined;
  readonly type: string;
  /** The JSON Schema of a typeset, or the typeset of a JSON Schema. */
  readonly translation: string;
  readonly output: string;
}

interface Schema {
  readonly isJsonSchema: boolean;
  readonly findings: Problem[];
  readonly typeset?: Typeset | undefined;
}

const placeOf = (path: Path): string => path.join('.') || '(root)';
const messageOf = (error: unknown): string => (error as Error).message;
const asComment = (text: string): string => text.replace(/^/gm, '// ');

function parseJson(text: string): { json?: unknown; problem?: Problem } {
  try {
    return { json: JSON.parse(text) };
  } catch (error) {
    const range = new JsonText(text).rangeOfError();
    const place = `line ${text.slice(0, range.from).split('\n').length}`;
    const message = text.trim() === '' ? 'type some JSON here' : `not JSON: ${messageOf(error)}`;
    return { problem: { ...range, severity: 'error', place, message } };
  }
}

/** An error names its place as a JSON Pointer in quotes. */
function pathInMessage(message: string): Path {
  const [, quoted = '""'] = / at ("\/(?:[^"\\]|\\.)*")/.exec(message) ?? [];
  const steps = (JSON.parse(quoted) as string).split('/').filter(Boolean);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function importSchema(json: unknown, text: JsonText): Schema {
  try {
    const typeset = fromJsonSchema(json as JsonSchema, { formats: 'known' });
    return { isJsonSchema: true, findings: [], typeset };
  } catch (error) {
    const message = messageOf(error);
    const path = pathInMessage(message);
    const finding: Problem = {
      ...text.rangeOf(path),
      severity: 'error',
      place: placeOf(path),
      message,
    };
    return { isJsonSchema: true, findings: [finding] };
  }
}

function lintTypeset(typeset: Typeset, text: JsonText): Schema {
  // JSON can name a CUSTOM type, but not supply one.
  const findings = lint(typeset, { types: {} }).map(({ code, path, message }): Problem => ({
    ...text.rangeOf(path, code === 'unknown_argument' ? 'key' : 'value'),
    severity: code === 'invalid_typeset' || code === 'invalid_regex' ? 'error' : 'warning',
    place: placeOf(path),
    message,
  }));
  const isUsable = findings.every(({ severity }) => severity !== 'error');
  return { isJsonSchema: false, findings, typeset: isUsable ? typeset : undefined };
}

function schemaOf({ schema, language }: Draft): Schema {
  const { json, problem } = parseJson(schema);
  const isJsonSchema =
    language === 'detect' ? looksLikeJsonSchema(json) : language === 'json-schema';
  if (problem) return { isJsonSchema, findings: [problem] };
  const text = new JsonText(schema);
  return isJsonSchema ? importSchema(json, text) : lintTypeset(json as Typeset, text);
}

function problemOf({ code, path, message }: Issue, text: JsonText): Problem {
  const part = code === 'unexpected_key' || code === 'invalid_key' ? 'key' : 'value';
  return { ...text.rangeOf(path, part), severity: 'error', place: placeOf(path), message };
}

function checkAndRead(
  { value, action }: Draft,
  typeset: Typeset | undefined,
): Pick<Analysis, 'issues' | 'output'> {
  const { json, problem } = parseJson(value);
  if (problem) return { issues: [problem], output: '' };
  if (typeset === undefined) return { issues: undefined, output: '' };
  const result = tryRead(json, typeset, { convert: action === 'convert' });
  const found = action === 'check' ? issues(json, typeset) : (result.issues ?? []);
  const text = new JsonText(value);
  return {
    issues: found.map((issue) => problemOf(issue, text)),
    output: result.valid
      ? printOutput(result.value)
      : asComment(`A read refuses this value:\n${summarize(result.issues)}`),
  };
}

/** What cannot be shown says why in its own panel, and leaves the others be. */
async function orReason(print: () => Promise<string>): Promise<string> {
  try {
    return await print();
  } catch (error) {
    return asComment(messageOf(error));
  }
}

export async function analyze(draft: Draft): Promise<Analysis> {
  const { isJsonSchema, findings, typeset } = schemaOf(draft);
  const shown = { isJsonSchema, findings, ...checkAndRead(draft, typeset) };
  if (typeset === undefined) return { ...shown, type: '', translation: '' };
  const options =
    draft.action === 'check' ? {} : ({ io: 'input', convert: draft.action === 'convert' } as const);
  return {
    ...shown,
    type: await orReason(() => printType(typeset)),
    translation: await orReason(() =>
      printJson(isJsonSchema ? typeset : toJsonSchema(typeset, options)),
    ),
  };
}
