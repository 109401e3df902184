import type { ForeignSchema } from '../predicate/standardSchema';
import { limitOf, MAX_ISSUES } from '../typeset/syntax/limits';
import type { Options } from '../typeset/syntax/Typeset';

/** Options that later changes to the user's own object do not reach. */
export function snapshotOf<Given extends Options>(given: Given | undefined): Given {
  const options = { ...given } as Given;
  if (options.formats) options.formats = { ...options.formats };
  if (options.types) options.types = { ...options.types };
  limitOf(options.maxIssues, 'maxIssues', MAX_ISSUES);
  return options;
}

/** It stands on the `validate` function, which copies of a validator or reader share. */
const OPTIONS = /*#__PURE__*/ Symbol.for('rtv-ts.options');

export function keepOptions(schema: ForeignSchema, options: Options): void {
  Object.defineProperty(schema['~standard'].validate, OPTIONS, { value: options });
}

/** The options that one of our validators or readers was made with. */
export function optionsOf(schema: ForeignSchema): Options | undefined {
  return (schema['~standard'].validate as { [OPTIONS]?: Options })[OPTIONS];
}
