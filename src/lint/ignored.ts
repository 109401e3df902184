import { getOwn } from '../predicate/objects';
import { COMMON_ARGS, isShapeType } from '../typeset/syntax/grammar';
import type { Args } from '../typeset/syntax/Typeset';
import type { Alternative } from '../typeset/tree/Node';

// Whether an argument takes effect is read off the resolved rules. A reader needs no more of lint than this.

/** The rule that holds an argument, where their names differ. */
const RULE_NAMES: Readonly<Record<string, string>> = { $patterns: 'patterns', length: 'max' };

/** The arguments of some types that are no rule of their own. */
const NO_RULE = /^(?:trim|case|rule|\w+Flags|\$defs)$/;

export function ruleFor(key: string, { type, rules }: Alternative): unknown {
  const shapeOrList = isShapeType(type) ? 'shape' : 'list' in rules ? 'list' : '$';
  return getOwn(rules as Args, key === '$' ? shapeOrList : (getOwn(RULE_NAMES, key) ?? key));
}

export function overriderOf(
  key: string,
  { type, args = {}, rules }: Alternative,
): string | undefined {
  const { exp, oneOf, exact, min } = rules as Args;
  const isBound = key === 'min' || key === 'max';
  const isOfOpenText = isBound || key === 'partial' || key === 'codePoints';
  if (exp && (isOfOpenText || key === 'oneOf')) return 'exp';
  if (oneOf && isOfOpenText && type !== 'BIGINT' && type !== 'BINARY') return 'oneOf';
  if (type === 'ARRAY' && isBound && args.length !== undefined && min === args.length)
    return 'length';
  if (key === 'default' && typeof args.defaultFrom === 'function') return 'defaultFrom';
  return key === '$rest' && exact ? 'exact' : undefined;
}

/** RTV.js documents a negative `max` or `length` as none. */
export function meansNoLimit(key: string, { type, args = {} }: Alternative): boolean {
  const isSize = key === 'length' || (key === 'max' && (type === 'STRING' || type === 'ARRAY'));
  return isSize && (args[key] as number) < 0;
}

/** The first argument of a type that states a rule, which a check then ignores. */
export function ignoredArgumentOf(type: Alternative): string | undefined {
  const isIgnored = ([key, arg]: [string, unknown]): boolean => {
    if (arg === false || (arg === undefined && key[0] !== '$')) return false;
    if (overriderOf(key, type)) return true;
    if (COMMON_ARGS.includes(key) || NO_RULE.test(key) || meansNoLimit(key, type)) return false;
    return (ruleFor(key, type) ?? false) === false;
  };
  return type.type === 'CUSTOM' ? undefined : Object.entries(type.args ?? {}).find(isIgnored)?.[0];
}
