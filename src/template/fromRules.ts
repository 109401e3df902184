import { getOwn, isObject } from '../predicate/objects';
import { isThenable } from '../predicate/protocols';
import { regexOf } from '../typeset/rules/regex';
import { glimpse } from '../typeset/syntax/print';
import type { Args, Typeset } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';

/** Returns true to pass; false, or a message, to fail. */
type RuleFunction = (input: string) => boolean | string;
type Slot<Setting> = Setting | RuleFunction | false | undefined;

export interface Rules {
  required?: Slot<true>;
  minimum?: Slot<number>;
  maximum?: Slot<number>;
  pattern?: Slot<string>;
  email?: Slot<true>;
  url?: Slot<true>;
  numeric?: Slot<true>;
  integer?: Slot<true>;
  alphanumeric?: Slot<true>;
  custom?: Slot<never>;
}

interface Rule {
  readonly form: string;
  accepts(setting: unknown): boolean;
  args(setting: unknown): Args;
}

const flag = (args: Args): Rule => ({
  form: 'a boolean',
  accepts: (setting) => setting === true,
  args: () => args,
});
const length = (args: (setting: unknown) => Args): Rule => ({
  form: 'a number of at least 0',
  accepts: (setting) => Number.isFinite(setting) && (setting as number) >= 0,
  args,
});

/** In the order that they are checked. */
const RULES: Readonly<Record<keyof Rules, Rule>> = {
  required: flag({ exp: '\\S', message: 'This field is required' }),
  minimum: length((min) => ({ min, message: `Must be at least ${min} characters` })),
  maximum: length((max) => ({ max, message: `Must be at most ${max} characters` })),
  pattern: {
    form: 'the source of a valid regular expression',
    accepts: (exp) =>
      typeof exp === 'string' && (exp === '' || tolerantly(() => regexOf(exp, '')) !== undefined),
    args: (exp) => ({ exp: exp || '(?:)', message: `Must match pattern: ${exp}` }),
  },
  // Anything of the form local@domain.tld. The lookahead keeps the time linear.
  email: flag({ exp: '^[^\\s@]+@(?=[^\\s@]+$).+\\..', message: 'Must be a valid email address' }),
  url: flag({ exp: '^https?://.', message: 'Must be a valid URL' }),
  numeric: flag({ min: 0, format: 'numeric', message: 'Must be a numeric value' }),
  integer: flag({ min: 0, format: 'integer', message: 'Must be an integer' }),
  alphanumeric: flag({
    min: 0,
    format: 'alphanumeric',
    message: 'Must contain only letters and digits',
  }),
  custom: { form: 'false', accepts: () => false, args: () => ({}) },
};

function invalidRules(reason: string): never {
  throw new Error(`Invalid rules: ${reason}`);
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
  return ['STRING', { min: 0 }, validator];
}

/**
 * The typeset for a set of @orkestrel/validator's string rules. `issues` lists each that fails.
 * @example issues(name, fromRules({ required: true, minimum: 3, alphanumeric: true }));
 */
export function fromRules(
  rules: Rules,
): readonly [
  'ALL_OF',
  { readonly $: readonly [readonly ['STRING', { readonly min: 0 }], ...Typeset[]] },
] {
  if (!isObject(rules)) invalidRules(`expected an object, got ${glimpse(rules)}`);
  for (const [name, setting] of Object.entries(rules)) {
    const rule = getOwn<Rule>(RULES, name) ?? invalidRules(`${glimpse(name)} is not a rule`);
    if (
      setting === undefined ||
      setting === false ||
      typeof setting === 'function' ||
      rule.accepts(setting)
    )
      continue;
    invalidRules(`"${name}" must be a function or ${rule.form}, not ${glimpse(setting)}`);
  }
  const { minimum, maximum } = rules;
  if (typeof minimum === 'number' && typeof maximum === 'number' && minimum > maximum) {
    invalidRules(`"minimum" (${minimum}) is greater than "maximum" (${maximum})`);
  }
  const checks = Object.entries(RULES).flatMap(([name, rule]): Typeset[] => {
    const setting = getOwn(rules, name);
    if (setting === undefined || setting === false) return [];
    return [
      typeof setting === 'function'
        ? byFunction(name, setting as RuleFunction)
        : (['STRING', { ...rule.args(setting) }] as Typeset),
    ];
  });
  return ['ALL_OF', { $: [['STRING', { min: 0 }], ...checks] }];
}
