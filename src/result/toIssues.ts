import type { IssueCode } from '../typeset/syntax/Issue';
import { type List, partsOf, spellOut } from '../typeset/syntax/parts';
import type { Path } from '../typeset/syntax/print';
import type { Args, Issue, Options } from '../typeset/syntax/Typeset';
import { findMeant } from '../typeset/tree/meant';
import {
  describeChoices,
  describeLimit,
  describeTypeset,
  describeValue,
  either,
  nounOf,
} from './describe';
import type {
  BrokenRule,
  CustomReport,
  FailedMember,
  Failure,
  KeyDetail,
  Rule,
  Subject,
  UnionDetail,
} from './Failure';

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

function word({ value, type, args }: Subject, { rule, detail }: BrokenRule): Wording {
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
      const { branches } = detail as UnionDetail;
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
      return { code: 'custom', ...(detail as CustomReport) };
    default: {
      const isEmpty = value === '' && rule === 'min' && detail === 1;
      const what = isEmpty ? 'a non-empty string' : `${noun} ${describeLimit(type, rule, detail)}`;
      const param = rule === 'exp' ? (detail as RegExp).source : detail;
      return expected(LIMIT_CODES[rule] ?? 'invalid_format', what, param);
    }
  }
}

/** A set's members are values, and a map's keys may be anything, so these go by position. */
function pathKeyOf({ step, key, position = 0 }: FailedMember): string | number {
  const isKey = step !== 'setMember' && (typeof key === 'string' || typeof key === 'number');
  return isKey ? key : position;
}

/** Lets the `messages` option reword an issue. */
function reword(issue: Issue, options: Options): Issue {
  issue.message = options.messages?.(issue) ?? issue.message;
  return issue;
}

/** What a failure takes over from those around it. */
interface Surroundings {
  readonly path: Readonly<Path>;
  /** The `message` argument of a wrapper around the same value. */
  readonly message?: string | undefined;
  /** The list of which the failure's typeset is one alternative. */
  readonly list?: unknown;
  /** Whether it is of a key, and not of a value. */
  readonly isOfKey?: boolean | undefined;
}

function messageIn(args: Args | undefined): string | undefined {
  return typeof args?.message === 'string' ? args.message : undefined;
}

function meantFailure({ value }: Subject, union: UnionDetail): Failure | undefined {
  return union.failures[union.meant ?? findMeant(value, union)];
}

/** The failure inside another that has the issues, if there is one. */
function descend(
  { subject, reason }: Failure,
  around: Surroundings,
): [Failure, Surroundings] | undefined {
  const inner =
    reason.rule === 'union' ? meantFailure(subject, reason.detail as UnionDetail) : reason.inner;
  if (inner === undefined) return undefined;
  const { path, isOfKey } = around;
  if (reason.inner && reason.step !== 'self') {
    return [
      inner,
      { path: [...path, pathKeyOf(reason)], isOfKey: isOfKey || reason.step === 'key' },
    ];
  }
  const message = messageIn(subject.args) ?? around.message;
  const isList = subject.type === 'ANY_OF' && subject.args === undefined;
  return [inner, { path, message, isOfKey, list: isList ? subject.typeset : undefined }];
}

function toIssue(
  subject: Subject,
  broken: BrokenRule,
  around: Surroundings,
  options: Options,
): Issue {
  const parts = partsOf(around.list ?? subject.typeset);
  const ofAlternatives =
    broken.rule === 'union' ? parts.uses.map(({ args }) => messageIn(args)) : [];
  const stated = [...ofAlternatives, messageIn(subject.args), around.message].find(
    (text) => text !== undefined,
  );
  const wording = word(subject, broken);
  const isOfKey = around.isOfKey && broken.rule !== 'maxDepth';
  const issue: Issue = {
    code: isOfKey ? 'invalid_key' : wording.code,
    path: [...around.path, ...(wording.path ?? [])],
    message: stated ?? (isOfKey ? 'invalid key: ' : '') + wording.message,
    mismatch: spellOut(parts),
  };
  if (wording.params) issue.params = wording.params;
  return stated === undefined ? reword(issue, options) : issue;
}

/** The first `limit` issues in a failure. A `too_deep` issue is always the last. */
export function toIssues(root: Failure, limit: number, options: Options): Issue[] {
  const issues: Issue[] = [];
  // A stack in place of recursion, as a failure can be as deep as the call stack itself.
  const todo: [Failure, Surroundings][] = [];
  function add(latest: Failure, around: Surroundings): void {
    for (let each: Failure | undefined = latest; each; each = each.earlier)
      todo.push([each, around]);
  }
  add(root, { path: [] });

  for (let next; issues.length < limit && (next = todo.pop());) {
    const [failure, around] = next;
    const inside = descend(failure, around);
    if (inside) {
      add(...inside);
      continue;
    }
    const { rule, detail } = failure.reason as BrokenRule;
    const details = rule === 'exact' ? (detail as List).slice(0, limit - issues.length) : [detail];
    for (const one of details)
      issues.push(toIssue(failure.subject, { rule, detail: one }, around, options));
    if (rule === 'maxDepth') break;
  }
  return issues;
}

/** The issues in a failure, up to the cap, and one more that says so if there are others. */
export function listIssues(failure: Failure, maxIssues: number, options: Options): Issue[] {
  const issues = toIssues(failure, maxIssues + 1, options);
  if (issues.length > maxIssues) {
    const message = `too many issues: only the first ${maxIssues} are listed`;
    const mismatch = spellOut(partsOf(failure.subject.typeset));
    const params = { maxIssues };
    issues[maxIssues] = reword(
      { code: 'too_many_issues', path: [], message, mismatch, params },
      options,
    );
  }
  return issues;
}
