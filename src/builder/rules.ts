import { isDate, isRegExp } from '../predicate/builtins';
import { dateRules, lacksZone } from '../typeset/rules/builtins';
import { isOfType } from '../typeset/rules/number';
import { regexOf } from '../typeset/rules/regex';
import { isDictionary, type List } from '../typeset/syntax/parts';
import type { Args, TypeName } from '../typeset/syntax/Typeset';
import { type BuilderCall, listOf } from './BuilderCall';

// Turns a scalar's rules into a typeset in which every one of them applies.

/** The choices that keep the other rules. The language would let `oneOf` override those. */
export function choicesThatPass(call: BuilderCall, own: Args, typeset: unknown): List {
  const choices = [own.oneOf].flat().filter((one) => call.allows(one, typeset, own));
  if (choices.length === 0) throw call.error('nothing in oneOf keeps the other rules');
  return choices;
}

/** A scalar's typeset, once its default is known to pass it. */
export function scalarOf(call: BuilderCall, type: TypeName, own: Args, common: Args): never {
  return withSoundDefault(call, listOf(type, own, common), { ...own, ...common });
}

function withSoundDefault(call: BuilderCall, typeset: never, args: Args): never {
  if (args.default !== undefined && !call.allows(args.default, typeset, args))
    throw call.error('the default breaks the other rules');
  return typeset;
}

/** A regex as text, which survives JSON. */
function expOf(call: BuilderCall, { exp, expFlags }: Args): Args | undefined {
  if (exp === undefined) {
    if (expFlags !== undefined) throw call.error('expFlags needs exp');
    return undefined;
  }
  const source = isRegExp(exp) ? exp.source : (exp as string);
  const flags = [...new Set(`${isRegExp(exp) ? exp.flags : ''}${expFlags ?? ''}`)].join('');
  try {
    regexOf(source, flags);
  } catch (error) {
    throw call.error(`exp: ${(error as Error).message}`);
  }
  return { exp: source, expFlags: flags || undefined };
}

/** `STRING` has no `length`, so its message goes to the two bounds that stand for it. */
function withLengthAsBounds(common: Args): Args {
  if (!isDictionary(common.message) || common.message.length === undefined) return common;
  const { length, ...others } = common.message;
  return { ...common, message: { min: length, max: length, ...others } };
}

export function stringOf(call: BuilderCall, own: Args, given: Args): never {
  const common = withLengthAsBounds(given);
  const { partial, codePoints, format, version, schemes, trim, oneOf } = own;
  if (schemes !== undefined && format !== 'url') throw call.error('schemes needs format: "url"');
  const { length, min = length, max = length } = call.sizes(own);
  if (version !== undefined && format !== 'uuid') throw call.error('version needs format: "uuid"');
  if (typeof partial === 'string' && [...partial].length > (max as number))
    throw call.error('partial is longer than max');

  const exp = expOf(call, own);
  const kept = { format, version, schemes, trim, case: own.case };
  // Any bound lifts the language's own rule that a string is not empty.
  const bounds = { min: min ?? (max === undefined ? 0 : undefined), max, partial, codePoints };
  const typesetWith = (more: Args): never => {
    if (exp === undefined) return listOf('STRING', bounds, kept, more);
    if (!min && max === undefined && partial === undefined)
      return listOf('STRING', exp, kept, more);
    return listOf('ALL_OF', { $: [listOf('STRING', bounds, kept), listOf('STRING', exp)] }, more);
  };
  if (oneOf === undefined)
    return withSoundDefault(call, typesetWith(common), { ...own, ...common });
  const choices = choicesThatPass(call, own, typesetWith({}));
  return scalarOf(call, 'STRING', { oneOf: choices, ...kept }, common);
}

type Limits = Partial<Record<'min' | 'max' | 'gt' | 'lt' | 'multipleOf', number>>;

function hasNumber({
  min = -Infinity,
  max = Infinity,
  gt = -Infinity,
  lt = Infinity,
}: Limits): boolean {
  return min <= max && Math.max(min, gt) < lt && gt < max && min < Infinity && max > -Infinity;
}

/** The least and the greatest integer within some limits. */
export function integerRange(limits: Limits): [low: number, high: number] {
  const { min = -Infinity, max = Infinity, gt = -Infinity, lt = Infinity } = limits;
  return [
    Math.max(Math.ceil(min), Math.floor(gt) + 1),
    Math.min(Math.floor(max), Math.ceil(lt) - 1),
  ];
}

function hasInteger(limits: Limits): boolean {
  const [low, high] = integerRange(limits);
  const step = Number.isInteger(limits.multipleOf) ? (limits.multipleOf as number) : 1;
  const first = Math.ceil(Math.max(low, Number.MIN_SAFE_INTEGER) / step) * step;
  return first <= Math.min(high, Number.MAX_SAFE_INTEGER);
}

export function numberOf(
  call: BuilderCall,
  type: 'FINITE' | 'SAFE_INT',
  own: Args,
  common: Args,
): never {
  const { oneOf, ...limits } = own as Limits & Args;
  const isInteger = type === 'SAFE_INT';
  call.assertRange(limits.min, limits.max);
  if (!hasNumber(limits)) throw call.error('no number keeps all the rules');
  if (isInteger && !hasInteger(limits)) throw call.error('no safe integer keeps all the rules');

  // The language ignores a bound that is not of the type. What is past its range holds anyway.
  const bound = (limit: number | undefined, round: (n: number) => number): number | undefined => {
    const value = isInteger ? round(limit as number) + 0 : limit;
    return isOfType(type, value) ? value : undefined;
  };
  const finite = (limit: unknown): unknown => (Number.isFinite(limit) ? limit : undefined);
  const rules = {
    min: bound(limits.min, Math.ceil),
    max: bound(limits.max, Math.floor),
    gt: finite(limits.gt),
    lt: finite(limits.lt),
    multipleOf: limits.multipleOf,
  };
  if (oneOf === undefined) return scalarOf(call, type, rules, common);
  return scalarOf(call, type, { oneOf: choicesThatPass(call, own, listOf(type, rules)) }, common);
}

/** Its values are written as digits, which survive JSON. */
export function bigIntOf(call: BuilderCall, own: Args, common: Args): never {
  call.assertRange(own.min, own.max);
  const bounds = { min: own.min?.toString(), max: own.max?.toString() };
  const oneOf =
    own.oneOf === undefined ? undefined : choicesThatPass(call, own, listOf('BIGINT', bounds));
  return scalarOf(call, 'BIGINT', oneOf ? { oneOf: oneOf.map(String) } : bounds, common);
}

export function dateOf(call: BuilderCall, own: Args, common: Args): never {
  const times = dateRules(own);
  call.assertRange(times.min, times.max);
  const [min, max] = (['min', 'max'] as const).map((key) => {
    const [given, time] = [own[key], times[key]];
    if (given === undefined) return undefined;
    if (time === undefined) throw call.error(`${key} is no valid date`);
    if (lacksZone(given)) throw call.error(`${key} has no time zone; add "Z" or an offset`);
    return isDate(given) ? time : given;
  });
  return scalarOf(call, 'DATE', { valid: true, min, max }, common);
}
