import { stringRules } from '../../typeset/rules/string';
import { schemaIn } from '../../typeset/syntax/foreign';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import { isDictionary, type List } from '../../typeset/syntax/parts';
import { REQUIRED } from '../../typeset/syntax/qualifiers';
import type { Scope } from '../../typeset/syntax/scope';
import type { TypeName } from '../../typeset/syntax/Typeset';
import type { BuilderCall } from '../BuilderCall';
import { type UnionMember, unionOf } from './members';

/** A typeset in its scope. It is taken apart only when needed, as it may be recursive. */
export interface Placed {
  readonly typeset: unknown;
  readonly scope: Scope | undefined;
}

/** What TypeScript knows of one member of a union. */
export type StaticType = { readonly brand?: unknown } & (
  | { readonly is: 'unknown' }
  | { readonly is: 'value'; readonly value: unknown }
  /** A template, or a string in some case. */
  | { readonly is: 'pattern'; readonly exp: RegExp }
  /** A primitive or a built-in class. */
  | { readonly is: 'kind'; readonly kind: string }
  | { readonly is: 'shape'; readonly props: ReadonlyMap<string, Placed> }
  | { readonly is: 'record' | 'array' | 'Set' | 'Map' | 'tuple'; readonly parts: readonly Placed[] }
  /** One of which no more is known than its kind, if that, and what it is the same as. */
  | { readonly is: 'opaque'; readonly type: TypeName; readonly kind?: string; readonly id: unknown }
);

/** The `rule` of a `STRING` whose regex is part of its static type. */
export const PATTERN_RULE = 'template';

const SIMPLE_KINDS: List = [
  'string',
  'number',
  'bigint',
  'symbol',
  'Date',
  'RegExp',
  'Error',
  'file',
];

export function staticTypesOf({ typeset, scope }: Placed, call: BuilderCall): StaticType[] {
  return unionOf(typeset, call, scope).members.flatMap((member) =>
    staticTypesOfMember(member, call),
  );
}

export function staticTypesOfMember(member: UnionMember, call: BuilderCall): StaticType[] {
  const { type, args, values } = member;
  const types: StaticType[] =
    values?.map((value) => ({ is: 'value', value })) ??
    (type === 'ALL_OF' ? intersectionOf(member, call) : [soleType(member)]);
  return args.brand === undefined ? types : types.map((each) => ({ ...each, brand: args.brand }));
}

function opaque({ type, args }: UnionMember): StaticType {
  // A string or a list may be assignable to a record whose keys are numbers.
  const kind = args.$names ? undefined : type === 'INSTANCE' ? 'object' : GRAMMAR[type].kind;
  const id = args.ctor ?? schemaIn(args) ?? (Object.keys(args).length > 0 ? args : type);
  return { is: 'opaque', type, id, ...(kind && { kind }) };
}

function soleType(member: UnionMember): StaticType {
  const { type, args, scope } = member;
  const { kind } = GRAMMAR[type];
  const placed = (typeset: unknown): Placed => ({ typeset: typeset || 'ANY', scope });
  if (type === 'ANY' || type === 'SAME_AS') return { is: 'unknown' };
  if (args.rule === PATTERN_RULE && type === 'STRING')
    return { is: 'pattern', exp: stringRules(args, REQUIRED).exp as RegExp };
  if (SIMPLE_KINDS.includes(kind)) return { is: 'kind', kind: kind as string };
  if (type === 'ARRAY') return { is: 'array', parts: [placed(args.$)] };
  if (type === 'SET') return { is: 'Set', parts: [placed(args.$values)] };
  if (type === 'MAP') return { is: 'Map', parts: [placed(args.$keys), placed(args.$values)] };
  if (type === 'HASH_MAP' && !args.deep) return { is: 'record', parts: [placed(args.$values)] };
  if (type === 'TUPLE' && (args.min ?? args.$rest) === undefined)
    return { is: 'tuple', parts: (args.$ as List).map(placed) };
  if (type !== 'OBJECT' && type !== 'PLAIN_OBJECT') return opaque(member);
  if (!isDictionary(args.$))
    return (args.$names ?? args.$patterns)
      ? opaque(member)
      : { is: 'record', parts: [placed(args.$rest)] };
  const props = Object.entries(args.$).filter(([, typeset]) => typeset);
  return args.$rest
    ? opaque(member)
    : { is: 'shape', props: new Map(props.map(([key, typeset]) => [key, placed(typeset)])) };
}

/** Knows the intersections of shapes with different keys, and of the rules of one scalar. */
function intersectionOf(member: UnionMember, call: BuilderCall): StaticType[] {
  const branches = (member.args.$ as List).map((typeset) =>
    staticTypesOf({ typeset, scope: member.scope }, call),
  );
  if (branches.length === 1) return branches[0];
  const types = branches.flat();
  if (
    branches.length === 0 ||
    branches.some(({ length }) => length !== 1) ||
    types.some(({ brand }) => brand)
  )
    return [opaque(member)];
  if (types.every((each) => each.is === 'shape')) {
    const entries = types.flatMap(({ props }) => [...props]);
    const props = new Map(entries);
    if (props.size === entries.length) return [{ is: 'shape', props }];
  }
  const patterns = types.filter(({ is }) => is === 'pattern');
  const kinds = new Set(
    types.map((each) => (each.is === 'pattern' ? 'string' : each.is === 'kind' && each.kind)),
  );
  const isOneScalar = kinds.size === 1 && !kinds.has(false) && patterns.length < 2;
  return [isOneScalar ? (patterns[0] ?? types[0]) : opaque(member)];
}
