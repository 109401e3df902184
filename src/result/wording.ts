import type { IssueCode } from '../typeset/syntax/Issue';
import type { List } from '../typeset/syntax/parts';
import type { Path } from '../typeset/syntax/print';
import { TOO_MANY_TRIES } from './blame';
import {
  describeBranches,
  describeChoices,
  describeLimit,
  describeTypeset,
  describeValue,
  either,
  measureOf,
  nounOf,
} from './describe';
import {
  type BrokenRule,
  type CustomReport,
  type KeyDetail,
  type Rule,
  type Subject,
  type UnionDetail,
} from './Failure';
import { furthestFailures, missingKeys } from './furthest';

/** What an issue says of a broken rule. */
export interface Wording {
  code: IssueCode;
  message: string;
  params?: Record<string, unknown> | undefined;
  /** Leads on from the value that failed. */
  path?: Readonly<Path> | undefined;
}

const LIMIT_CODES: Readonly<Partial<Record<Rule, IssueCode>>> = {
  min: 'too_small',
  gt: 'too_small',
  max: 'too_big',
  lt: 'too_big',
  multipleOf: 'not_multiple_of',
};

export function wordingOf({ value, type, args }: Subject, { rule, detail }: BrokenRule): Wording {
  const noun = nounOf(type === 'JSON' && value === undefined ? 'ANY' : type, args);
  const expected = (code: IssueCode, what: string, param = detail): Wording => ({
    code,
    message: `expected ${what}`,
    params: { [rule]: param },
  });
  const refused = (code: IssueCode, what: string, params?: Wording['params']): Wording => ({
    code: value === undefined ? 'missing' : code,
    message: `expected ${what}, got ${describeValue(value)}`,
    params,
  });

  switch (rule) {
    case 'type':
      return Object.assign(refused('invalid_type', noun, { type }), detail as Partial<Wording>);
    case 'union': {
      const union = detail as UnionDetail;
      const keys = missingKeys(furthestFailures(value, union));
      if (keys.length > 1)
        return { code: 'no_match', message: `needs ${either(keys)}`, params: { keys } };
      return refused('no_match', describeBranches(value, union.facts));
    }
    case 'not':
      return refused('forbidden', value === undefined ? noun : describeTypeset([type, args]));
    case 'oneOf':
      if ((detail as List).length === 0 && value !== undefined)
        return { code: 'not_one_of', message: 'not allowed', params: { oneOf: [] } };
      return expected(
        value === undefined ? 'missing' : 'not_one_of',
        describeChoices(detail as List),
        [...(detail as List)],
      );
    case 'version':
      return expected('invalid_format', `a UUID of version ${describeChoices(detail as List)}`);
    case 'valid':
      return expected('invalid_type', 'a valid date');
    case 'kind':
    case 'arity':
      return expected('invalid_type', `a function of ${rule} ${detail}`);
    case 'oneShot':
      return { code: 'invalid_type', message: 'expected an iterable that can be read twice' };
    case 'unique':
      return { ...expected('not_unique', 'no repeated items', true), path: [detail as number] };
    case 'exclusive':
      return {
        code: 'ambiguous',
        message: 'expected exactly one alternative to match, got several',
      };
    case 'name':
      return expected('not_same', describeTypeset([type, args]));
    case 'exact':
      return { code: 'unexpected_key', message: 'unexpected key', path: [detail as string] };
    case 'keyExp': {
      const { key, keyExp } = detail as KeyDetail;
      return {
        ...expected('invalid_key', `a key matching ${keyExp}`, keyExp.source),
        path: [String(key)],
      };
    }
    case 'maxDepth':
      return expected('too_deep', `no more than ${detail} levels of nesting`);
    case 'tries':
      return { code: 'too_deep', message: TOO_MANY_TRIES };
    case 'custom':
    case 'report': {
      const {
        code = 'custom',
        message,
        path,
        params,
      } = (
        rule === 'report' ? detail : { message: (detail as Error | undefined)?.message }
      ) as CustomReport;
      return { code, message: message || 'expected a valid value', path, params };
    }
    default: {
      const isEmpty = value === '' && detail === 1;
      let what = isEmpty ? 'a non-empty string' : `${noun} ${describeLimit(type, rule, detail)}`;
      const code = LIMIT_CODES[rule];
      const params = { [rule]: rule === 'exp' ? (detail as RegExp).source : detail };
      if (code) params.measure = measureOf(type);
      if (detail === 'url' && args?.schemes) {
        params.schemes = args.schemes;
        what += `, with the scheme ${describeChoices([args.schemes].flat())}`;
      }
      return { code: code ?? 'invalid_format', message: `expected ${what}`, params };
    }
  }
}
