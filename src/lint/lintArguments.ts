import { isBinaryName } from '../predicate/builtins';
import { isDeepJson, isSymbol } from '../predicate/primitives';
import { lacksZone } from '../typeset/rules/builtins';
import { isOfType, type NumberType } from '../typeset/rules/number';
import { COMMON_ARGS, isShapeType } from '../typeset/syntax/grammar';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import { isDictionary, type List, partsOf } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import type { Args } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { typesBehind } from '../typeset/tree/graph';
import type { Alternative } from '../typeset/tree/Node';
import { kindOfArgument } from './argumentKinds';
import { argumentsOf, isFlag, isNote, isText } from './argumentNames';
import type { Report } from './Finding';
import { meansNoLimit, overriderOf, ruleFor } from './ignored';
import { suggestion } from './suggest';

// Whether an argument takes effect is never decided here, but read off the resolved rules. This
// module only finds the words for why it does not.

export const MEDIA_TYPE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w.+-]+))$/;

const isTypeset = (part: unknown): boolean => tolerantly(() => partsOf(part)) !== undefined;

/** What an argument needs beside it to take effect, if that is missing. */
function lackOf(key: string, { type, args = {}, rules }: Alternative): string | undefined {
  const has = rules as Args;
  if (key === 'expFlags' && !has.exp) return 'exp';
  if (key === 'keyFlags' && args.keyExp === undefined) return 'keyExp';
  if (key === 'version' && has.format !== 'uuid') return 'format: "uuid"';
  if (key === 'schemes' && has.format !== 'url') return 'format: "url"';
  if (key === 'exact' && args.exact && args.$ === undefined) return 'a shape in $';
  if (key === 'deep' && type === 'HASH_MAP' && args.deep && !has.$values) return '$values';
  return key === 'keyExp' && type === 'MAP' && !has.keyExp ? '$keys: STRING' : undefined;
}

function isChoice(one: unknown, { type, node }: Alternative): boolean {
  if (type === 'STRING') return typeof one === 'string';
  if (type === 'SYMBOL') return isSymbol(one);
  if (type === 'BIGINT') return one !== undefined;
  if (type === 'BINARY') return isBinaryName(one);
  if (type === 'LITERAL') return isDeepJson(one, 512) === true;
  return (
    isOfType(type as NumberType, one) ||
    (type === 'NUMBER' && node.qualifier !== '!' && Number.isNaN(one))
  );
}

function isOfKind(key: string, alternative: Alternative): boolean {
  const { args = {} } = alternative;
  const rules = alternative.rules as Args;
  const arg = args[key];
  if (isFlag(key)) return typeof arg === 'boolean';
  if (isText(key)) return typeof arg === 'string';
  if (['default', 'fallback', 'pipe', '$defs'].includes(key) || (key === '$' && rules.list))
    return true;
  if (key === 'message') return typeof arg === 'string' || isDictionary(arg);
  if (['defaultFrom', 'transform', 'preprocess'].includes(key)) return typeof arg === 'function';
  if (key === 'case') return arg === 'lower' || arg === 'upper';
  if (key === 'meta') return isDictionary(arg) && isDeepJson(arg, MAX_DEPTH) === true;
  if (key === 'mime')
    return (rules.mime as string[] | undefined)?.every((one) => MEDIA_TYPE.test(one)) ?? false;
  if (key === 'codec') {
    const { $ = 'ANY', decode, encode } = isDictionary(arg) ? arg : ({} as Args);
    return typeof decode === 'function' && typeof encode === 'function' && isTypeset($);
  }
  if (meansNoLimit(key, alternative)) return typeof arg === 'number';
  if (key === 'length') return Number.isInteger(arg);
  if (key === 'version') {
    return (
      (rules.version as List | undefined)?.every((one) => /^(?:[0-8]|15)$/.test(glimpse(one))) ??
      false
    );
  }
  if (key === 'oneOf')
    return (rules.oneOf as List | undefined)?.every((one) => isChoice(one, alternative)) ?? false;
  return ruleFor(key, alternative) !== undefined;
}

/** The lower and upper bound, if no value lies between them. */
function emptyRangeOf({
  type,
  args = {},
  rules,
}: Alternative): [low: string, high: string] | undefined {
  const has = rules as Record<string, number | undefined>;
  // A `max` that is ignored for being below `min` is the same mistake.
  const isIgnored = has.max === undefined && !has.oneOf && !has.exp && typeof args.max === 'number';
  const isNone = (type === 'STRING' || type === 'ARRAY') && (args.max as number) < 0;
  const bounds: typeof has = { ...has, max: isIgnored && !isNone ? (args.max as number) : has.max };
  for (const low of ['min', 'gt']) {
    for (const high of ['max', 'lt']) {
      const [from, to] = [bounds[low], bounds[high]];
      if (from === undefined || to === undefined) continue;
      if (low === 'min' && high === 'max' ? from > to : from >= to) return [low, high];
    }
  }
  return undefined;
}

/** Whether the arguments are really a shape, given where `{ $: shape }` was meant. */
function isBareShape({ type, args = {} }: Alternative, known: readonly string[]): boolean {
  if (args.$ !== undefined || !(isShapeType(type) || type === 'ARRAY')) return false;
  return Object.entries(args).some(([key, arg]) => {
    const isWords = isNote(key) || (key === 'message' && !isDictionary(arg));
    return (
      isTypeset(arg) && (isWords || (!known.includes(key) && key[0] !== '$' && key !== 'ctor'))
    );
  });
}

/** The rules that a `message` may name on any type, or on one that hands its value to others. */
const MESSAGE_KEYS = ['type', 'missing', 'custom'];

function lintMessages(messages: Args, alternative: Alternative, report: Report): void {
  const own = typesBehind(alternative.node).flatMap(({ type }) => argumentsOf(type));
  const known = [
    ...MESSAGE_KEYS,
    ...own.filter((key) => key[0] !== '$'),
    ...(alternative.type === 'TUPLE' ? ['max'] : []),
  ];
  for (const [key, text] of Object.entries(messages)) {
    const path = [...alternative.argsPath, 'message', key];
    if (!known.includes(key)) {
      report(
        'unknown_argument',
        path,
        `${alternative.type} has no rule ${glimpse(key)}${suggestion(key, known)}`,
      );
    } else if (typeof text !== 'string') {
      report('invalid_argument', path, `a message must be a string, not ${glimpse(text)}`);
    }
  }
}

export function lintArguments(alternative: Alternative, report: Report): void {
  const { type, args, argsPath, isShorthand } = alternative;
  if (args === undefined || isShorthand) return;
  const known = [...argumentsOf(type), ...COMMON_ARGS];
  if (isBareShape(alternative, known)) {
    return report(
      'shape_without_$',
      argsPath,
      `this is read as arguments and checks nothing; write [${type}, { $: shape }]`,
    );
  }

  const range = emptyRangeOf(alternative);
  if (range) {
    const [low, high] = range;
    const place = args[high] === undefined ? low : high;
    report(
      'empty_range',
      [...argsPath, place],
      `nothing lies between ${low} and ${high}; swap or correct them`,
    );
  }
  for (const [key, arg] of Object.entries(args)) {
    const path = [...argsPath, key];
    if (!known.includes(key)) {
      if (type === 'CUSTOM') continue;
      const fix =
        key === 'ctor' ? '; use CLASS_OBJECT or INSTANCE' : suggestion(key, known) || '; remove it';
      report('unknown_argument', path, `${type} ignores the argument ${glimpse(key)}${fix}`);
    } else if (key === '$' && isShapeType(type)) {
      if (isDictionary(arg)) continue;
      const fix =
        typeof arg === 'function'
          ? 'for a class, write [CLASS_OBJECT, { ctor: Class }]'
          : 'give it an object of typesets';
      report('not_a_shape', path, `$ is no shape, so it checks nothing; ${fix}`);
    } else if ((arg !== undefined || key[0] === '$') && !range?.includes(key)) {
      const overrider = overriderOf(key, alternative);
      const lack = lackOf(key, alternative);
      if (overrider) {
        report(
          'overridden_argument',
          path,
          `${overrider} overrides ${key}; remove one, or apply both with ALL_OF`,
        );
      } else if (lack) report('invalid_argument', path, `${key} does nothing without ${lack}`);
      else if (!isOfKind(key, alternative)) {
        report(
          'invalid_argument',
          path,
          `${key} of ${type} must be ${kindOfArgument(type, key)}, not ${glimpse(arg)}`,
        );
      } else if (type === 'DATE' && (key === 'min' || key === 'max') && lacksZone(arg)) {
        report(
          'invalid_argument',
          path,
          `${key} has no time zone, and is read as UTC; add "Z" or an offset`,
        );
      } else if (key === 'message' && isDictionary(arg)) lintMessages(arg, alternative, report);
    }
  }
}
