import type { Compared, Either, Sifted } from '../../typeset/static/Built';
import type { Typeset } from '../../typeset/syntax/Typeset';
import { BuilderCall, listOf } from '../BuilderCall';
import { Assignability } from './Assignability';
import { typesetOfMember, unionOf, unionTypeset, withValues } from './members';
import { staticTypesOfMember } from './StaticType';

// These go by static types, as TypeScript does. A rule such as `min` plays no part in the choice.

function sift(name: string, typeset: unknown, other: unknown, assignable: 'keep' | 'drop'): never {
  const call = new BuilderCall(name);
  const judge = new Assignability(call);
  const { members, hasOwnRules } = unionOf(call.member('the first typeset', typeset), call);
  const targets = judge.typesOf({
    typeset: call.member('the second typeset', other),
    scope: undefined,
  });
  const kept = members.flatMap((member) => {
    const stays = staticTypesOfMember(member, call).map(
      (type) => judge.decide(type, targets) === (assignable === 'keep'),
    );
    if (!stays.includes(true)) return [];
    if (!stays.includes(false)) return [typesetOfMember(member)];
    if (member.values)
      return [
        withValues(
          member,
          member.values.filter((_, i) => stays[i]),
        ),
      ];
    throw call.error('it cannot split a union that is inside an intersection');
  });
  const sifted = unionTypeset(kept);
  return (
    hasOwnRules && kept.length > 0 ? listOf('ALL_OF', { $: [sifted, typeset] }) : sifted
  ) as never;
}

/**
 * The members of a union that are not assignable to `other`, as in TypeScript's `Exclude`.
 * @example const guest = t.exclude(role, t.literal('admin'));
 */
/*#__NO_SIDE_EFFECTS__*/
export function exclude<const T extends Typeset, const Other extends Typeset>(
  typeset: T,
  other: Other,
): Either<readonly Sifted<T, Compared<Other>, false>[]> {
  return sift('t.exclude()', typeset, other, 'drop');
}

/**
 * The members of a union that are assignable to `other`, as in TypeScript's `Extract`.
 * @example const click = t.extract(event, t.object({ type: t.literal('click') }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function extract<const T extends Typeset, const Other extends Typeset>(
  typeset: T,
  other: Other,
): Either<readonly Sifted<T, Compared<Other>, true>[]> {
  return sift('t.extract()', typeset, other, 'keep');
}

/**
 * `then` if the whole of a typeset's static type is assignable to that of `other`, else `otherwise`.
 * @example const key = t.conditional(id, t.string(), t.string(), t.int());
 */
/*#__NO_SIDE_EFFECTS__*/
export function conditional<
  const T extends Typeset,
  const Other extends Typeset,
  const Then extends Typeset,
  const Otherwise extends Typeset,
>(
  typeset: T,
  other: Other,
  then: Then,
  otherwise: Otherwise,
): [Compared<T>] extends [Compared<Other>] ? Then : Otherwise {
  const call = new BuilderCall('t.conditional()');
  const judge = new Assignability(call);
  const [sources, targets] = call
    .members('typesets', [typeset, other, then, otherwise])
    .slice(0, 2)
    .map((each) => judge.typesOf({ typeset: each, scope: undefined }));
  return (sources.every((source) => judge.decide(source, targets)) ? then : otherwise) as never;
}
