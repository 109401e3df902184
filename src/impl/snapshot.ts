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

// By the `validate` function, which copies of a validator or reader share.
const optionsBySchema = /*#__PURE__*/ new WeakMap<object, Options>();

export function keepOptions(schema: ForeignSchema, options: Options): void {
  optionsBySchema.set(schema['~standard'].validate, options);
}

/** The options that one of our validators or readers was made with. */
export function optionsOf(schema: ForeignSchema): Options | undefined {
  return optionsBySchema.get(schema['~standard'].validate);
}
