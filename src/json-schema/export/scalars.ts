import { escapeRegex } from '../../predicate/escape';
import { type FormatName, FORMATS } from '../../predicate/format/formats';
import { PATTERNS } from '../../predicate/format/patterns';
import { isRegexSource } from '../../predicate/format/text';
import { defined } from '../../predicate/objects';
import type { Bounds } from '../../typeset/rules/bounds';
import { isIntegerType, isOfType, type NumberType } from '../../typeset/rules/number';
import type { List } from '../../typeset/syntax/parts';
import type { Alternative } from '../../typeset/tree/Node';
import type { JsonSchema } from '../dialect';
import { enumOf, never } from './combine';
import type { Exporter } from './Exporter';

/** `minItems` and the like, which must be whole. */
export function sizeKeywords(unit: string, { min, max }: Bounds): JsonSchema {
  return {
    [`min${unit}`]: min ? Math.ceil(min) : undefined,
    [`max${unit}`]: max === undefined ? max : Math.floor(max),
  };
}

/** Only a regex literal needs its slashes escaped. */
const withBareSlashes = (source: string): string =>
  source.replace(/\\./gs, (escape) => (escape === '\\/' ? '/' : escape));

export function patternOf(
  regex: RegExp,
  type: Alternative,
  argument: string,
  exporter: Exporter,
): string | undefined {
  const flags = regex.flags.replace(/[dgu]/g, '');
  if (flags) return exporter.cannotSay(type, `the regex flag "${flags}"`, argument);
  // Patterns are read with the `u` flag, under which these escapes mean something else.
  const isPortable =
    regex.unicode || (isRegexSource(regex.source) && !/\\[pPu]\{/.test(regex.source));
  if (!isPortable)
    return exporter.cannotSay(type, 'a regex that differs under the "u" flag', argument);
  return withBareSlashes(regex.source);
}

function versionPattern(versions: List): string {
  const numbered = [1, 2, 3, 4, 5, 6, 7, 8].filter((version) => versions.includes(version));
  const forms = [
    numbered.length > 0 && `.{14}[${numbered.join('')}].{4}[89abAB]`,
    versions.includes(0) && '[0-]+$',
    versions.includes(15) && '[fF-]+$',
  ];
  return `^(?:${forms.filter(Boolean).join('|') || '(?!)'})`;
}

/** The format `uri` would refuse letters outside ASCII, and take any scheme. */
function urlPattern(): string {
  const barred = '\\s\\x00-\\x1f\\x7f-\\x9f\\\\<>"';
  const label = '[^\\s\\x00-\\x2c./:-@\\x5b-\\x5e`\\x7b-\\xa0]+';
  const host = `(?:\\[[0-9A-Fa-f:.]+\\]|${label}(?:\\.${label})*\\.?)`;
  const port = '(?:[0-5]?\\d{1,4}|6[0-4]\\d{3}|65[0-4]\\d{2}|655[0-2]\\d|6553[0-5])';
  return `^[Hh][Tt][Tt][Pp][Ss]?://(?:[^/?#@${barred}]*@)?${host}(?::${port})?(?:[/?#][^${barred}]*)?$`;
}

function schemePattern(schemes: readonly string[]): string {
  const inAnyCase = (char: string): string => `[${char.toUpperCase()}${char}]`;
  const spelt = schemes.map((scheme) => escapeRegex(scheme).replace(/[a-z]/g, inAnyCase));
  return `^(?:${spelt.join('|')}):\\S+$`;
}

/** On the input side it is that of text which is tidy already. */
export function stringSchema(type: Alternative<'STRING'>, exporter: Exporter): JsonSchema {
  const { exp, oneOf, partial, version, nonEmpty, min, max } = type.rules;
  const name = type.rules.format as FormatName | undefined;
  const isSayable = name === undefined || type.format === FORMATS[name];
  if (!isSayable) exporter.cannotSay(type, `the format "${name}"`, 'format');
  const isUrl = isSayable && name === 'url';
  // The pattern does not count the groups of an IPv6 address.
  // That of a week does not know which years have 53.
  if (isUrl || name === 'week') exporter.loosen(type.node);
  const { schemes } = type.rules;
  const formatPattern = isUrl
    ? schemes
      ? schemePattern(schemes)
      : urlPattern()
    : name && isSayable
      ? PATTERNS[name]
      : undefined;
  const [pattern, ...more] = [
    exp && patternOf(exp, type, 'exp', exporter),
    partial && withBareSlashes(escapeRegex(partial)),
    formatPattern,
    version && versionPattern(version),
  ].filter((source) => source !== undefined);
  return defined({
    type: 'string',
    ...(oneOf &&
      enumOf(
        oneOf.filter((one) => typeof one === 'string'),
        exporter.target,
      )),
    ...sizeKeywords('Length', { min: nonEmpty ? 1 : min, max }),
    format: isSayable && !formatPattern ? name : undefined,
    pattern,
    allOf: more.length > 0 ? more.map((source) => ({ pattern: source })) : undefined,
  });
}

export function numberSchema(
  { type, rules }: Alternative<NumberType>,
  { target, io }: Exporter,
): JsonSchema {
  const limit = type === 'SAFE_INT' && !rules.oneOf ? Number.MAX_SAFE_INTEGER : Infinity;
  const { min = -limit, max = limit, gt = -Infinity, lt = Infinity, oneOf, multipleOf } = rules;
  if (Math.max(min, gt) === Infinity || Math.min(max, lt) === -Infinity) return never();

  function bound(keyword: 'Minimum' | 'Maximum', value: number, isExclusive: boolean): JsonSchema {
    if (!Number.isFinite(value)) return {};
    if (!isExclusive) return { [keyword.toLowerCase()]: value };
    if (target !== 'openapi-3.0') return { [`exclusive${keyword}`]: value };
    return { [keyword.toLowerCase()]: value, [`exclusive${keyword}`]: true };
  }
  const choices = oneOf?.filter((one) => Number.isFinite(one) && isOfType(type, one));
  return defined({
    type: isIntegerType(type) ? 'integer' : 'number',
    ...(type === 'FLOAT' && { not: { type: 'integer', not: enumOf([0], target) } }),
    ...(choices && enumOf(choices, target)),
    ...bound('Minimum', Math.max(min, gt), gt >= min),
    ...bound('Maximum', Math.min(max, lt), lt <= max),
    // Validators that divide floats refuse 19.99 as a multiple of 0.01, and Fastify then sends no response.
    multipleOf: io === 'output' && !Number.isInteger(multipleOf) ? undefined : multipleOf,
  });
}

/** No JSON value is a file. This is how OpenAPI describes the part of a form that holds one. */
export function fileSchema({ rules }: Alternative<'FILE'>, { target }: Exporter): JsonSchema {
  const mimes = target === 'openapi-3.0' ? [] : (rules.mime ?? []);
  const byMime = mimes.map((contentMediaType) => ({ contentMediaType }));
  return defined({
    type: 'string',
    format: 'binary',
    ...sizeKeywords('Length', rules),
    ...(byMime.length > 1 ? { anyOf: byMime } : byMime[0]),
  });
}
