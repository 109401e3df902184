import type { Validator } from '../compile/compile';
import { optionsOf } from '../impl/snapshot';
import type { JsonSchema } from './dialect';
import { toJsonSchema, type ToJsonSchemaOptions } from './export/toJsonSchema';

type Convert = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/**
 * A copy of a compiled validator that is also a Standard JSON Schema. `libraryOptions` takes the
 * options of `toJsonSchema`.
 * @example withJsonSchema(compile(user))['~standard'].jsonSchema.input({ target: 'draft-07' });
 */
export function withJsonSchema<V extends Validator<unknown, unknown>>(
  validator: V,
): V & {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
} {
  if (typeof validator?.is !== 'function' || validator['~standard']?.vendor !== 'rtv-ts') {
    throw new Error('Invalid argument for withJsonSchema: expected a validator from compile');
  }
  const convert: Convert = (options) =>
    toJsonSchema(validator.typeset, {
      ...optionsOf(validator),
      ...options?.libraryOptions,
      target: options?.target,
    } as ToJsonSchemaOptions);
  // A validator returns its input unchanged, so both sides have one schema.
  const jsonSchema = { input: convert, output: convert };
  return { ...validator, '~standard': { ...validator['~standard'], jsonSchema } };
}
