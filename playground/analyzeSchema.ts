import { lint, type Typeset } from 'rtv-ts';
import { fromJsonSchema, type JsonSchema } from 'rtv-ts/json-schema';
import { JSON_TYPES } from '../src/json-schema/import/keywords';
import { suggestion } from '../src/lint/suggest';
import type { Draft } from './Draft';
import { keywordsOf, unknownKeywords } from './keywords';
import { isOpenApi, looksLikeJsonSchema } from './language';
import type { Path, Places } from './Places';
import { type Parsed, parseJson, type Problem, problemOnLine } from './Problem';
import { parseScript } from './script/parseScript';

interface Schema {
  readonly findings: readonly Problem[];
  /** Absent if there is none that can check a value. */
  readonly typeset?: Typeset | undefined;
}

const ONE_SCHEMA_ONLY =
  'this is an OpenAPI document: paste one of its schemas here, or use fromOpenApi in a program';

/** The library's advice names options, which the page does not have. */
function forThePage(message: string): string {
  return message
    .replace(/ or the option draft$/, '')
    .replace(/give it in the option schemas$/, 'paste it under "$defs"')
    .replace(/ is not in options\.types$/, ' needs a function, which only a program can give')
    .replace(/ or in options\.formats/, '');
}

/** An error of the importer names its place as a JSON Pointer in quotes. */
function findingOf({ message }: Error, text: Places): Problem {
  const [place = '', quoted = '""'] = / at ("\/(?:[^"\\]|\\.)*")/.exec(message) ?? [];
  const steps = (JSON.parse(quoted) as string).split('/').filter(Boolean);
  const path: Path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const reason = /must be a type or/.test(message)
    ? `"type" must be one or more of ${JSON_TYPES.join(', ')}`
    : forThePage(message.replace(place, ''));
  return problemOnLine(text, text.rangeOf(path), 'error', reason);
}

function importSchema(json: unknown, text: Places): Schema {
  if (isOpenApi(json))
    return { findings: [problemOnLine(text, text.rangeOf([]), 'error', ONE_SCHEMA_ONLY)] };
  const known = keywordsOf(json);
  const ignored = unknownKeywords(json, known).map((path) => {
    const name = `${path.at(-1)}`;
    const message = `this draft of JSON Schema ignores ${JSON.stringify(name)}${suggestion(name, [...known.keys()])}`;
    return problemOnLine(text, text.rangeOf(path, 'key'), 'warning', message);
  });
  try {
    return { findings: ignored, typeset: fromJsonSchema(json as JsonSchema, { formats: 'known' }) };
  } catch (error) {
    return { findings: [findingOf(error as Error, text), ...ignored] };
  }
}

function lintTypeset(typeset: Typeset, text: Places): Schema {
  // The text can name a CUSTOM type, but not supply one.
  const findings = lint(typeset, { types: {} }).map(({ code, path, message }) =>
    problemOnLine(
      text,
      text.rangeOf(path, code === 'unknown_argument' ? 'key' : 'value'),
      code === 'invalid_typeset' || code === 'invalid_regex' ? 'error' : 'warning',
      forThePage(message),
    ),
  );
  const isUsable = findings.every(({ severity }) => severity !== 'error');
  return { findings, typeset: isUsable ? typeset : undefined };
}

/** JSON is tried first: its parser is the quicker on a long pasted schema. */
function parseSchema(source: string): Parsed {
  const asJson = parseJson(source);
  return asJson.data === undefined && source.trim() !== '' ? parseScript(source) : asJson;
}

/** `isJsonSchema` is undefined while the text does not parse, and so gives no clue. */
export function analyzeSchema({ schema, language }: Draft): Schema & { isJsonSchema?: boolean } {
  const { data, text, problems } = parseSchema(schema);
  if (data === undefined) return { findings: problems };
  const isJsonSchema =
    language === 'detect' ? looksLikeJsonSchema(data) : language === 'json-schema';
  const { findings, typeset } = isJsonSchema
    ? importSchema(data, text)
    : lintTypeset(data as Typeset, text);
  return { isJsonSchema, findings: [...problems, ...findings], typeset };
}
