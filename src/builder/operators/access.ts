import { getOwn } from '../../predicate/objects';
import { tupleRules } from '../../typeset/rules/collections';
import type { Claimed, Indexed, KeyOfValue, KeysIn } from '../../typeset/static/Built';
import { allOf } from '../../typeset/syntax/build';
import { GRAMMAR, isShapeType } from '../../typeset/syntax/grammar';
import { isDictionary, type List } from '../../typeset/syntax/parts';
import { glimpse } from '../../typeset/syntax/print';
import { withinScope } from '../../typeset/syntax/scope';
import type { Args, TypeName, Typeset } from '../../typeset/syntax/Typeset';
import { isTypeset } from '../../typeset/tree/inspect';
import { BuilderCall } from '../BuilderCall';
import { type FlatUnion, type UnionMember, unionOf, unionTypeset } from './members';

/** Stands for every index of a list. */
const ANY_INDEX = /*#__PURE__*/ Symbol();

type Key = string | number | typeof ANY_INDEX;

const isKey = (key: unknown): key is string | number =>
  typeof key === 'string' || typeof key === 'number';

function keysIn(call: BuilderCall, given: unknown, isOfList: boolean): Key[] {
  const list: List = [given].flat();
  // `t.int()` is a list of one string too, but no key of a list is text like that.
  if (list.every(isKey) && !(isOfList && isTypeset(given))) return [...list];
  return unionOf(call.member('the keys', given), call).members.flatMap(
    ({ type, values }): Key[] => {
      if (values?.every(isKey)) return [...values];
      if (GRAMMAR[type].kind === 'number') return [ANY_INDEX];
      throw call.error('the keys must be listed, or be numbers');
    },
  );
}

function itemsAt(args: Args, key: Key): unknown[] {
  const { list, $rest, min = 0 } = tupleRules(args);
  const absent = (index: number): unknown[] => (index >= min ? ['UNDEFINED'] : []);
  if (key === ANY_INDEX) return [...list, ...($rest ? [$rest] : []), ...absent(list.length - 1)];
  const index = Number(key);
  if (index in list) return [list[index], ...absent(index)];
  return $rest && index >= 0 ? [$rest] : [];
}

/** The typesets of which a member's value has one at a key. None, if it has no such key. */
function typesetsAt(call: BuilderCall, member: UnionMember, key: Key): unknown[] {
  const { type, args, scope } = member;
  let found: unknown[] = [];
  if (type === 'ALL_OF') {
    const each = (args.$ as List).flatMap((branch) =>
      typesetAt(call, unionOf(branch, call, scope), key),
    );
    return each.length > 0 ? [allOf(each)] : [];
  } else if (type === 'TUPLE') found = itemsAt(args, key);
  else if (type === 'ARRAY') found = typeof key === 'string' ? [] : [args.$ || 'ANY'];
  else if (type === 'HASH_MAP' && !args.deep) found = [args.$values || 'ANY'];
  else if (isShapeType(type)) {
    const named = isDictionary(args.$) && key !== ANY_INDEX && getOwn(args.$, `${key}`);
    found = [named || args.$rest].filter(Boolean);
  }
  return found.map((typeset) => withinScope(typeset, scope));
}

/** A list of one typeset; or an empty one, unless every member of the union has the key. */
function typesetAt(call: BuilderCall, { members }: FlatUnion, key: Key): unknown[] {
  const found = members.map((member) => typesetsAt(call, member, key));
  return found.every(({ length }) => length > 0) ? [unionTypeset(found.flat())] : [];
}

/**
 * The typeset of what is under some keys, as in TypeScript's `T[K]`. Give a key, a list of keys, or a
 * typeset of them, such as `keyOf(a)`, or `t.int()` for the items of a list.
 * @example const name = t.index(user, ['name']);
 */
/*#__NO_SIDE_EFFECTS__*/
export function index<
  const T extends Typeset,
  const Given extends KeyOfValue<T> | readonly KeyOfValue<T>[] | readonly [TypeName, object],
>(typeset: T, keys: Given): Indexed<T, KeysIn<Given>> {
  const call = new BuilderCall('t.index()');
  const whole = unionOf(call.member('the typeset', typeset), call);
  const isOfList = whole.members.every(({ type }) => GRAMMAR[type].kind === 'array');
  const found = keysIn(call, keys, isOfList).flatMap((key) => {
    const there = typesetAt(call, whole, key);
    if (there.length > 0) return there;
    const what = key === ANY_INDEX ? 'items' : `the key ${glimpse(key)}`;
    throw call.error(`not every value of the typeset is known to have ${what}`);
  });
  return unionTypeset(found) as never;
}

/**
 * The same typeset, with a read-only static type. As a member of a shape, its key is read-only too.
 * @example const user = t.object({ id: t.readonly(t.int()) });
 */
/*#__NO_SIDE_EFFECTS__*/
export function readonly<const T extends Typeset>(
  typeset: T,
): readonly ['ANY_OF', { $: readonly [T]; '~readonly': true }] {
  return [new BuilderCall('t.readonly()').member('the typeset', typeset)].flat() as never;
}

/**
 * The same typeset, with the static type that you claim for it.
 * @example const color = t.unsafe<`#${string}`>(t.string({ exp: /^#[0-9a-f]{6}$/ }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function unsafe<Value>(typeset: Typeset = 'ANY'): Claimed<Value> {
  return [new BuilderCall('t.unsafe()').member('the typeset', typeset)].flat() as never;
}
