import type { ReadOptions } from '../../read/ReadOptions';
import { glimpse } from '../../typeset/syntax/print';
import type { Target } from '../dialect';
import type { Side } from './Exporter';

export interface ExportOptions extends Pick<
  ReadOptions,
  'exactShapes' | 'formats' | 'unknownKeys' | 'convert'
> {
  /** `'any'` leaves out what JSON Schema cannot say, so the schema takes more. Default: `'throw'`. */
  unrepresentable?: 'throw' | 'any';
  /** The side of a read to describe. Without it, the schema is that of a check. */
  io?: Side;
}

export interface ToJsonSchemaOptions extends ExportOptions {
  /** Default: `'draft-2020-12'`. */
  target?: Target;
}

export interface Settings extends ToJsonSchemaOptions {
  readonly target: Target;
  /** Whether custom validators are left out without a word, as a reader's are. */
  readonly omitsValidators?: boolean;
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
  return { ...options, target };
}
