import type { Validator } from '../compile/compile';
import { optionsOf } from '../impl/snapshot';
import type { Reader } from '../read/readerOf';
import type { JsonSchema } from './dialect';
import { isReader } from './export/foreign';
import {
  type ExportOptions,
  settingsOf,
  type Side,
  type ToJsonSchemaOptions,
} from './export/options';
import { documentOf } from './export/SchemaWriter';
import { readingNullsAsAbsent } from './nullsAsAbsent';

type Convert = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/**
 * A copy of a validator or a reader that is also a Standard JSON Schema. A reader's input and output
 * differ, and its custom validators are left out. `libraryOptions` overrides `options`.
 * @example tool({ inputSchema: withJsonSchema(reader({ city: STRING })), execute });
 */
export function withJsonSchema<V extends Validator<unknown, unknown> | Reader<unknown, unknown>>(
  validator: V,
  options?: Omit<ExportOptions, 'io'>,
): V & {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
} {
  if (
    validator?.['~standard']?.vendor !== 'rtv-ts' ||
    !('is' in validator || isReader(validator))
  ) {
    throw new Error(
      'Invalid argument for withJsonSchema: expected a validator from compile, or a reader',
    );
  }
  const own = settingsOf({ ...optionsOf(validator), ...options });
  const reads = isReader(validator);
  const convert =
    (side: Side): Convert =>
    (asked) => {
      const given = { ...own, ...asked?.libraryOptions, target: asked?.target };
      return documentOf(validator.typeset, {
        ...settingsOf(given as ToJsonSchemaOptions),
        // A validator returns its input unchanged, so both sides have one schema.
        io: reads ? side : undefined,
        omitsValidators: reads,
        isForTools: true,
        // It is fixed with the way to read, so no caller can change it.
        strict: own.strict && (side === 'input' || !reads),
        keepsNulls: !reads,
      });
    };
  const jsonSchema = { input: convert('input'), output: convert('output') };
  const source = own.strict && reads ? (readingNullsAsAbsent(validator as Reader) as V) : validator;
  return { ...source, '~standard': { ...source['~standard'], jsonSchema } };
}
