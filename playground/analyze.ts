import type { Typeset } from 'rtv-ts';
import { type JsonSchema, toJsonSchema } from 'rtv-ts/json-schema';
import { analyzeSchema } from './analyzeSchema';
import { analyzeValue, type ValueAnalysis } from './analyzeValue';
import type { Draft } from './Draft';
import { asComment, printJson, printType } from './print';
import type { Problem } from './Problem';
import { LEFT_OUT } from './script/Expressions';

/** All that the page shows of a draft. */
export interface Analysis extends ValueAnalysis {
  /** Undefined while the text gives no clue. */
  readonly isJsonSchema: boolean | undefined;
  readonly findings: readonly Problem[];
  /** Whether there is a typeset to check a value with. */
  readonly isUsable: boolean;
  readonly type: string;
  /** The JSON Schema of a typeset, or the typeset of a JSON Schema. */
  readonly translation: string;
}

const INPUT_NOTE = 'It describes tidy JSON, and not the text that a read trims or converts.';

/** What cannot be shown says why in its own panel, and leaves the others be. */
async function orReason(print: () => Promise<string>): Promise<string> {
  try {
    return await print();
  } catch (error) {
    return asComment((error as Error).message);
  }
}

/** What JSON Schema cannot say is left out, under a comment that names it. */
async function printJsonSchema(typeset: Typeset, { action }: Draft): Promise<string> {
  const isCheck = action === 'check';
  const options = isCheck ? {} : ({ io: 'input', convert: action === 'convert' } as const);
  const notes = isCheck ? [] : [INPUT_NOTE];
  let schema: JsonSchema;
  try {
    schema = toJsonSchema(typeset, options);
  } catch (error) {
    notes.push(
      (error as Error).message.replace(/; pass unrepresentable.*/, ', so it is left out.'),
    );
    schema = toJsonSchema(typeset, { ...options, unrepresentable: 'any' });
  }
  return [...notes.map(asComment), await printJson(schema)].join('\n');
}

export async function analyze(draft: Draft): Promise<Analysis> {
  const { isJsonSchema, findings, typeset } = analyzeSchema(draft);
  const shown = { isJsonSchema, findings, ...analyzeValue(draft, typeset) };
  if (shown.isValid && findings.some(({ message }) => message === LEFT_OUT))
    shown.remark += ' The functions were not run.';
  if (typeset === undefined) return { ...shown, isUsable: false, type: '', translation: '' };
  return {
    ...shown,
    isUsable: true,
    type: await orReason(() => printType(typeset)),
    translation: await orReason(() =>
      isJsonSchema ? printJson(typeset) : printJsonSchema(typeset, draft),
    ),
  };
}
