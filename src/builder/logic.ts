import type { Built, Either } from '../typeset/static/Built';
import type { Input } from '../typeset/static/Infer';
import type { Typeset } from '../typeset/syntax/Typeset';
import type { ArgsOf, ExactArgs, UnionRuleArgs, Preprocess } from './Arguments';
import { BuilderCall, listOf } from './BuilderCall';

type Over<Name, Branches> = NoInfer<readonly [Name, { $: Branches }]>;

/**
 * What any of these takes. A failure is reported from the branch that the value was meant for.
 * @example const id = t.union([t.int(), t.string({ format: 'uuid' })]);
 */
export function union<const Branches extends readonly Typeset[]>(list: Branches): Either<Branches>;
export function union<
  const Branches extends readonly Typeset[],
  Fill extends Input<Over<'ANY_OF', Branches>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  list: Branches,
  args: ArgsOf<UnionRuleArgs, Over<'ANY_OF', Branches>, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'ANY_OF', { $: Branches }, Fill, Mark, Side, Made, Text, Before, Next>;
/*#__NO_SIDE_EFFECTS__*/
export function union(list: unknown, args?: unknown): unknown {
  const call = new BuilderCall('t.union()');
  return listOf(
    'ANY_OF',
    { $: call.members('list', list) },
    ...call.args(args, { exclusive: 'BOOLEAN' }),
  );
}

/**
 * What all of these take.
 * @example const post = t.intersect([timestamps, content], { exact: true });
 */
/*#__NO_SIDE_EFFECTS__*/
export function intersect<
  const Branches extends readonly Typeset[],
  Fill extends Input<Over<'ALL_OF', Branches>> = never,
  const Mark extends string = never,
  const Side extends Typeset = never,
  Made = never,
  Text extends boolean = never,
  Before extends Preprocess = never,
  const Next extends Typeset = never,
>(
  list: Branches,
  args?: ArgsOf<ExactArgs, Over<'ALL_OF', Branches>, Fill, Mark, Side, Made, Text, Before, Next>,
): Built<'ALL_OF', { $: Branches }, Fill, Mark, Side, Made, Text, Before, Next> {
  const call = new BuilderCall('t.intersect()');
  return listOf(
    'ALL_OF',
    { $: call.members('list', list) },
    ...call.args(args, { exact: 'BOOLEAN' }),
  );
}

/**
 * What a typeset refuses. Its static type leaves out `null` and `undefined`, if the typeset takes them.
 * @example const name = t.intersect([t.string(), t.not(t.literal('admin'))]);
 */
/*#__NO_SIDE_EFFECTS__*/
export function not<const T extends Typeset>(typeset: T): readonly ['NOT', { $: T }] {
  return listOf('NOT', { $: new BuilderCall('t.not()').member('the typeset', typeset) });
}
