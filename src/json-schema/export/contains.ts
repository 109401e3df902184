import { defined } from '../../predicate/objects';
import type { Alternative, Node } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import type { Exporter } from './Exporter';

export function containsSchema(type: Alternative<'CONTAINS'>, exporter: Exporter): JsonSchema {
  const { target } = exporter;
  const item = type.item as Node;
  const min = Math.ceil(type.rules.min as number);
  // An item schema that takes too much would be counted too often.
  const max =
    type.rules.max === undefined || exporter.isLoose(item) ? undefined : Math.floor(type.rules.max);
  const contains = exporter.checking.schemaOf(item);
  if (target === 'draft-2020-12')
    return defined({
      type: 'array',
      contains,
      minContains: min === 1 ? undefined : min,
      maxContains: max,
    });
  if (min > 1 || max !== undefined) exporter.cannotSay(type, 'a count of matching items');
  if (min === 0) return { type: 'array', items: {} };
  if (target !== 'openapi-3.0') return { type: 'array', contains };
  return { type: 'array', items: {}, not: { type: 'array', items: { not: contains } } };
}
