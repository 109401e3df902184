import type { ReadOptions } from '../../read/ReadOptions';
import { glimpse } from '../../typeset/syntax/print';
import type { Target } from '../dialect';

/** The side of a read. */
export type Side = 'input' | 'output';

export interface ExportOptions extends Pick<
  ReadOptions,
  'exactShapes' | 'formats' | 'unknownKeys' | 'convert'
> {
  /** `'any'` leaves out what JSON Schema cannot say, so the schema takes more. Default: `'throw'`. */
  unrepresentable?: 'throw' | 'any';
  /** The side of a read to describe. Without it, the schema is that of a check. */
  io?: Side;
  /** What the strict modes of LLM tools demand: closed objects, with `null` in place of an absent key. */
  strict?: boolean;
}

export interface ToJsonSchemaOptions extends ExportOptions {
  /** Default: `'draft-2020-12'`. */
  target?: Target;
}

export interface Settings extends ToJsonSchemaOptions {
  readonly target: Target;
  /** Whether custom validators are left out without a word, as a reader's are. */
  readonly omitsValidators?: boolean;
  /** Whether an intersection of shapes is one object wherever it can be. */
  readonly mergesShapes?: boolean;
  /** Whether it is a Standard JSON Schema, which tools change before they use it. */
  readonly isForTools?: boolean;
  /** Whether the schema is for a validator, to which a `null` is never an absent key. */
  readonly keepsNulls?: boolean;
}

export function assertOneOf(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const quoted = choices.map((choice) => `"${choice}"`);
  const list = `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
  throw new Error(`Invalid option ${name}: ${glimpse(value)} is not ${list}`);
}

export function settingsOf(options: ToJsonSchemaOptions | undefined): Settings {
  const { target = 'draft-2020-12', unrepresentable, io, unknownKeys } = options ?? {};
  assertOneOf('target', target, ['draft-2020-12', 'draft-07', 'openapi-3.0']);
  assertOneOf('unrepresentable', unrepresentable, ['throw', 'any']);
  assertOneOf('io', io, ['input', 'output']);
  assertOneOf('unknownKeys', unknownKeys, ['strip', 'keep']);
  const { strict = false } = options ?? {};
  if (typeof strict !== 'boolean') throw new Error('Invalid option strict: expected true or false');
  if (strict && io === 'output')
    throw new Error('Invalid option strict: it describes what a model writes, which is input');
  return { ...options, target };
}
