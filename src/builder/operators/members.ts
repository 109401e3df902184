import { rulesOf } from '../../typeset/rules';
import { stringRules } from '../../typeset/rules/string';
import { type UseBehind, usesBehind } from '../../typeset/syntax/behind';
import { schemaIn } from '../../typeset/syntax/foreign';
import { type List, single } from '../../typeset/syntax/parts';
import { admits, type Qualifier, REQUIRED } from '../../typeset/syntax/qualifiers';
import { type Scope, withinScope } from '../../typeset/syntax/scope';
import type { Args, TypeName } from '../../typeset/syntax/Typeset';
import { TypesetFault } from '../../typeset/syntax/TypesetFault';
import { type BuilderCall, listOf } from '../BuilderCall';
import { literalOf } from '../scalars';

/** One member of a union, as TypeScript would see it. */
export interface UnionMember {
  readonly type: TypeName;
  readonly args: Args;
  readonly qualifier: Qualifier;
  readonly scope: Scope | undefined;
  /** The values that it takes, if it lists them. */
  readonly values: List | undefined;
}

export interface FlatUnion {
  readonly members: readonly UnionMember[];
  /** Whether it has a validator, or a wrapper with arguments, that its members do not hold. */
  readonly hasOwnRules: boolean;
}

const ADMITTED = [null, undefined, false, 0, '', 0n];

function valuesOf(type: TypeName, args: Args, qualifier: Qualifier): List | undefined {
  if (type === 'NULL') return [null];
  if (type === 'UNDEFINED') return [undefined];
  if (type === 'BOOLEAN') return [true, false];
  if (args.oneOf === undefined || type === 'BINARY') return undefined;
  return rulesOf(args, { type, qualifier }).oneOf as List | undefined;
}

/** Takes a typeset apart into the members of its union, through names. */
export function unionOf(typeset: unknown, call: BuilderCall, scope?: Scope): FlatUnion {
  let uses: UseBehind[];
  try {
    uses = usesBehind(typeset, scope, 'ALL_OF');
  } catch (error) {
    if (!(error instanceof TypesetFault)) throw error;
    throw call.error(`it cannot see what the typeset is: ${error.message}`);
  }
  const members: UnionMember[] = [];
  let hasOwnRules = false;
  for (const { type, args = {}, qualifier, scope, hasValidator } of uses) {
    hasOwnRules ||= hasValidator;
    if (type === 'ANY_OF' || type === 'SCOPE' || type === 'REF')
      hasOwnRules ||= Object.keys(args).some((key) => key[0] !== '$' && key !== 'name');
    else members.push({ type, args, qualifier, scope, values: valuesOf(type, args, qualifier) });
  }
  const admitted = ADMITTED.filter((value) => uses.some((use) => admits(use.qualifier, value)));
  if (admitted.length > 0) members.push(memberFor(admitted));
  return { members, hasOwnRules };
}

export function memberFor(values: List): UnionMember {
  return { type: 'LITERAL', args: {}, qualifier: REQUIRED, scope: undefined, values };
}

/** A member that lists its values, with these in their place. */
export function withValues({ type, args }: UnionMember, values: List): unknown {
  if (type === 'NULL' || type === 'UNDEFINED' || (type === 'BOOLEAN' && values.length === 2))
    return listOf(type, args);
  if (values.includes(undefined)) return literalOf(values);
  const oneOf = type === 'BIGINT' ? values.map(String) : values;
  return listOf(type === 'BOOLEAN' ? 'LITERAL' : type, args, {
    oneOf,
    default: values.includes(args.default) ? args.default : undefined,
  });
}

/** A member as a typeset of its own, without what its qualifier admits. */
export function typesetOfMember(member: UnionMember): unknown {
  const { type, args, qualifier, scope, values } = member;
  if (values) return withValues(member, values);
  const schema = schemaIn(args);
  if (schema) return schema;
  // Any qualifier but the required one also lifts a rule of these types.
  if (qualifier !== REQUIRED && type === 'STRING' && stringRules(args, REQUIRED).nonEmpty)
    return listOf(type, args, { min: 0 });
  const isLifted = qualifier !== REQUIRED && (type === 'NUMBER' || type === 'HASH_MAP');
  const own = isLifted
    ? listOf('ALL_OF', {
        $: [type === 'NUMBER' ? ['NOT', { $: 'NULL' }] : type, single('*', type, args)],
      })
    : listOf(type, args);
  return withinScope(own, scope);
}

export function unionTypeset(typesets: List): unknown {
  const distinct = [...new Set(typesets)];
  return distinct.length === 1 ? distinct[0] : listOf('ANY_OF', { $: distinct });
}
