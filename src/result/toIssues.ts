import type { Issue, IssueCode } from '../typeset/Issue';
import { findMeant } from '../typeset/meant';
import type { Options } from '../typeset/Options';
import type { Path } from '../typeset/print';
import { branchesOf, type List, partsOf, qualify } from '../typeset/syntax';
import {
  describeChoices,
  describeLimit,
  describeTypeset,
  describeValue,
  either,
  nounOf,
} from './describe';
import type { Failure, Fault, KeyDetail, Report, Rule, UnionDetail } from './Failure';

interface Wording {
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

function word({ value, typeset, type, args }: Failure, rule: Rule, detail: unknown): Wording {
  const noun = nounOf(type, args);
  const expected = (code: IssueCode, what: string, param = detail): Wording => ({
    code,
    message: `expected ${what}`,
    params: { [rule]: param },
  });
  const refused = (code: IssueCode, what: string): Wording => ({
    code: value === undefined ? 'missing' : code,
    message: `expected ${what}, got ${describeValue(value)}`,
  });
  switch (rule) {
    case 'type':
      return { ...refused('invalid_type', noun), params: { type } };
    case 'union': {
      const branches = (detail as UnionDetail).branches ?? branchesOf(typeset);
      return refused('no_match', either(branches.map((branch) => describeTypeset(branch))));
    }
    case 'not':
      return refused('forbidden', value === undefined ? noun : describeTypeset([type, args]));
    case 'oneOf': {
      const code = value === undefined ? 'missing' : 'not_one_of';
      return expected(code, describeChoices(detail as List), [...(detail as List)]);
    }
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
    case 'custom':
      return {
        code: 'custom',
        message: (detail as Error | undefined)?.message || 'expected a valid value',
      };
    case 'report':
      return { code: 'custom', ...(detail as Report) };
    default: {
      const isEmpty = value === '' && rule === 'min' && detail === 1;
      const what = isEmpty ? 'a non-empty string' : `${noun} ${describeLimit(type, rule, detail)}`;
      const param = rule === 'exp' ? (detail as RegExp).source : detail;
      return expected(LIMIT_CODES[rule] ?? 'invalid_format', what, param);
    }
  }
}

/** A set's members are values, and a map's keys may be anything, so these go by position. */
function pathKeyOf({ rule, detail, index }: Fault): string | number {
  const isKey = rule !== 'setMember' && (typeof detail === 'string' || typeof detail === 'number');
  return isKey ? detail : index;
}

/** Lets the `messages` option reword an issue. */
export function reword(issue: Issue, options: Options): Issue {
  issue.message = options.messages?.(issue) ?? issue.message;
  return issue;
}

/** The first `limit` issues in a failure. A `too_deep` issue is always the last. */
export function toIssues(root: Failure, limit: number, options: Options): Issue[] {
  const issues: Issue[] = [];
  const path: Path = [];
  // A stack in place of recursion, as a failure can be as deep as the call stack itself.
  const todo: [Failure, Fault, depth: number, inherited: unknown, isKey: boolean][] = [
    [root, root.first, 0, undefined, false],
  ];
  for (let task; issues.length < limit && (task = todo.pop());) {
    const [failure, fault, depth, inherited, isKey] = task;
    const { rule, detail } = fault;
    if (fault.next) todo.push([failure, fault.next, depth, inherited, isKey]);
    path.length = depth;
    const stated = typeof failure.args?.message === 'string' ? failure.args.message : inherited;

    const inner = rule === 'union' ? meantFailure(failure, detail as UnionDetail) : fault.inner;
    if (inner) {
      const isSelf = rule === 'self' || rule === 'union';
      if (!isSelf) path.push(pathKeyOf(fault));
      todo.push([
        inner,
        inner.first,
        path.length,
        isSelf ? stated : undefined,
        isKey || rule === 'key',
      ]);
      continue;
    }

    const parts = partsOf(failure.typeset);
    const messages = rule === 'union' ? parts.uses.map(({ args }) => args?.message) : [];
    const message = [...messages, stated].find((text) => typeof text === 'string');
    for (const one of rule === 'exact'
      ? (detail as List).slice(0, limit - issues.length)
      : [detail]) {
      const wording = word(failure, rule as Rule, one);
      const isOfKey = isKey && rule !== 'maxDepth';
      const issue: Issue = {
        code: isOfKey ? 'invalid_key' : wording.code,
        path: [...path, ...(wording.path ?? [])],
        message: message ?? (isOfKey ? 'invalid key: ' : '') + wording.message,
        mismatch: qualify(parts),
      };
      if (wording.params) issue.params = wording.params;
      issues.push(message === undefined ? reword(issue, options) : issue);
    }
    if (rule === 'maxDepth') break;
  }
  return issues;
}

function meantFailure({ value, typeset }: Failure, union: UnionDetail): Failure | undefined {
  return union.failures[findMeant(value, union.branches ?? branchesOf(typeset), union.scope)];
}
