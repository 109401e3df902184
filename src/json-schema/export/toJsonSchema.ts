import type { TypesetLike } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { settingsOf, type ToJsonSchemaOptions } from './options';
import { documentOf } from './SchemaWriter';

/**
 * A JSON Schema that takes the JSON values that the typeset does; or with `io`, those on one side of a read.
 * @example toJsonSchema({ id: INT }, { target: 'draft-07' });
 */
export function toJsonSchema(typeset: TypesetLike, options?: ToJsonSchemaOptions): JsonSchema {
  return documentOf(typeset, settingsOf(options));
}
