import { getOwn, isObject } from '../predicate/objects';
import { isThenable } from '../predicate/protocols';
import { regexOf } from '../typeset/rules/regex';
import { glimpse } from '../typeset/syntax/print';
import type { Args, Typeset } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';

/** Returns true to pass; false, or a message, to fail. */
type RuleFunction = (input: string) => boolean | string;
type RuleSlot<Setting> = Setting | RuleFunction | false | undefined;

export interface RulesByField {
  required?: RuleSlot<true>;
  minimum?: RuleSlot<number>;
  maximum?: RuleSlot<number>;
  pattern?: RuleSlot<string>;
  email?: RuleSlot<true>;
  url?: RuleSlot<true>;
  numeric?: RuleSlot<true>;
  integer?: RuleSlot<true>;
  alphanumeric?: RuleSlot<true>;
  custom?: RuleSlot<never>;
}

interface FieldRule {
  readonly form: string;
  accepts(setting: unknown): boolean;
  args(setting: unknown): Args;
}

const flag = (args: Args): FieldRule => ({
  form: 'a boolean',
  accepts: (setting) => setting === true,
  args: () => args,
});
const length = (args: (setting: unknown) => Args): FieldRule => ({
  form: 'a number of at least 0',
  accepts: (setting) => Number.isFinite(setting) && (setting as number) >= 0,
  args,
});

/** In the order that they are checked. */
const RULES: Readonly<Record<keyof RulesByField, FieldRule>> = {
  required: /*#__PURE__*/ flag({ exp: '\\S', message: 'This field is required' }),
  minimum: /*#__PURE__*/ length((min) => ({ min, message: `Must be at least ${min} characters` })),
  maximum: /*#__PURE__*/ length((max) => ({ max, message: `Must be at most ${max} characters` })),
  pattern: {
    form: 'the source of a valid regular expression',
    accepts: (exp) =>
      typeof exp === 'string' && (exp === '' || tolerantly(() => regexOf(exp, '')) !== undefined),
    args: (exp) => ({ exp: exp || '(?:)', message: `Must match pattern: ${exp}` }),
  },
  // Anything of the form local@domain.tld. The lookahead keeps the time linear.
  email: /*#__PURE__*/ flag({
    exp: '^[^\\s@]+@(?=[^\\s@]+$).+\\..',
    message: 'Must be a valid email address',
  }),
  url: /*#__PURE__*/ flag({ exp: '^https?://.', message: 'Must be a valid URL' }),
  numeric: /*#__PURE__*/ flag({ min: 0, format: 'numeric', message: 'Must be a numeric value' }),
  integer: /*#__PURE__*/ flag({ min: 0, format: 'integer', message: 'Must be an integer' }),
  alphanumeric: /*#__PURE__*/ flag({
    min: 0,
    format: 'alphanumeric',
    message: 'Must contain only letters and digits',
  }),
  custom: { form: 'false', accepts: () => false, args: () => ({}) },
};

type RulesErrorCode = 'INVALID_RULES' | 'INVALID_RULE_VALUE' | 'INVALID_PATTERN';

function invalidRules(
  code: RulesErrorCode,
  reason: string,
  context: { rule?: string; value: unknown },
): never {
  throw Object.assign(new Error(`Invalid rules: ${reason}`), { code, context });
}

/** A setting of the right kind can still be wrong, and that has a code of its own. */
function codeFor(name: string, setting: unknown): RulesErrorCode {
  if (name === 'pattern' && typeof setting === 'string') return 'INVALID_PATTERN';
  const isLength = name === 'minimum' || name === 'maximum';
  return isLength && typeof setting === 'number' ? 'INVALID_RULE_VALUE' : 'INVALID_RULES';
}

function byFunction(name: string, test: RuleFunction): Typeset {
  const validator = (input: string): unknown => {
    const verdict: unknown = test(input);
    // A promise goes on to the engine, which refuses it.
    if (verdict === true || isThenable(verdict)) return verdict;
    throw new Error(
      typeof verdict === 'string' && verdict ? verdict : `Must pass the rule "${name}"`,
    );
  };
  return ['STRING', { min: 0, rule: name }, validator];
}

/**
 * The typeset for a set of @orkestrel/validator's string rules. `issues` lists each that fails.
 * @example issues(name, fromRules({ required: true, minimum: 3, alphanumeric: true }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function fromRules(
  rules: RulesByField,
): readonly [
  'ALL_OF',
  { readonly $: readonly [readonly ['STRING', { readonly min: 0 }], ...Typeset[]] },
] {
  if (!isObject(rules))
    invalidRules('INVALID_RULES', `expected an object, got ${glimpse(rules)}`, { value: rules });
  for (const [name, setting] of Object.entries(rules)) {
    const context = { rule: name, value: setting };
    const rule =
      getOwn<FieldRule>(RULES, name) ??
      invalidRules('INVALID_RULES', `${glimpse(name)} is not a rule`, context);
    if (
      setting === undefined ||
      setting === false ||
      typeof setting === 'function' ||
      rule.accepts(setting)
    )
      continue;
    invalidRules(
      codeFor(name, setting),
      `"${name}" must be a function or ${rule.form}, not ${glimpse(setting)}`,
      context,
    );
  }
  const { minimum, maximum } = rules;
  if (typeof minimum === 'number' && typeof maximum === 'number' && minimum > maximum) {
    invalidRules(
      'INVALID_RULE_VALUE',
      `"minimum" (${minimum}) is greater than "maximum" (${maximum})`,
      { rule: 'minimum', value: minimum },
    );
  }
  const checks = Object.entries(RULES).flatMap(([name, rule]): Typeset[] => {
    const setting = getOwn(rules, name);
    if (setting === undefined || setting === false) return [];
    return [
      typeof setting === 'function'
        ? byFunction(name, setting as RuleFunction)
        : (['STRING', { ...rule.args(setting), rule: name }] as Typeset),
    ];
  });
  return ['ALL_OF', { $: [['STRING', { min: 0 }], ...checks] }];
}
