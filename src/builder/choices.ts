import { enumOf } from '../helpers/literals';
import { isAnyObject } from '../predicate/objects';
import type { Built, EnumValues } from '../typeset/static/Built';
import type { Literals } from '../typeset/static/Helpers';
import type { Args, Typeset } from '../typeset/syntax/Typeset';
import type { ArgsOf, Preprocess } from './Arguments';
import { BuilderCall } from './BuilderCall';
import { scalarOf } from './rules';

type EnumValue = string | number | boolean | null;
type ListOrEnum = readonly EnumValue[] | Readonly<Record<string, string | number>>;

/**
 * One of a list of values, or of the values of a TypeScript enum.
 * @example const size = t.enum(['S', 'M', 'L'], { default: 'M' });
 */
export function choice<const Given extends ListOrEnum>(values: Given): Literals<EnumValues<Given>>;
export function choice<
  const Given extends ListOrEnum,
  Fill extends EnumValues<Given> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  values: Given,
  args: ArgsOf<
    unknown,
    NoInfer<Literals<EnumValues<Given>>>,
    Fill,
    Mark,
    Side,
    Made,
    Text,
    Before,
    Next
  >,
): Built<
  'LITERAL',
  { oneOf: readonly EnumValues<Given>[] },
  Fill,
  Mark,
  Side,
  Made,
  Text,
  Before,
  Next
>;
/*#__NO_SIDE_EFFECTS__*/
export function choice(values: unknown, args?: unknown): unknown {
  const call = new BuilderCall('t.enum()');
  const isEnum = isAnyObject(values) && !Array.isArray(values);
  const oneOf = isEnum ? (enumOf(values as never)[1] as Args).oneOf : values;
  const one = ['STRING', { min: 0 }, 'FINITE', 'BOOLEAN', 'NULL'];
  call.expect('the values', oneOf, ['ARRAY', { $: one, min: 1 }]);
  return scalarOf(call, 'LITERAL', { oneOf: [...(oneOf as EnumValue[])] }, call.args(args)[1]);
}
