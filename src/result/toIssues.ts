import type { Dictionary } from '../predicate/objects';
import { usesBehind } from '../typeset/syntax/behind';
import { type List, partsOf, spellOut } from '../typeset/syntax/parts';
import type { Path } from '../typeset/syntax/print';
import type { Scope } from '../typeset/syntax/scope';
import type { Issue, Options } from '../typeset/syntax/Typeset';
import { tolerantly } from '../typeset/syntax/TypesetFault';
import { findIntent } from '../typeset/tree/intent';
import type { Tag } from '../typeset/tree/meant';
import {
  type BrokenRule,
  type FailedMember,
  type Failure,
  failureAbout,
  type Subject,
  type UnionDetail,
} from './Failure';
import { furthestFailures, missingKeys } from './furthest';
import { statedMessage, wordingOf } from './wording';

/** What a failure takes over from those around it. */
interface Surroundings {
  readonly path: Readonly<Path>;
  /** The `message` arguments of the wrappers around the same value, nearest first. */
  readonly messages: List;
  /** The list of which the failure's typeset is one alternative. */
  readonly list?: unknown;
  /** Whether it is of a key, and not of a value. */
  readonly isOfKey?: boolean | undefined;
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

function messagesIn(typeset: unknown, scope: Scope | undefined): List {
  return tolerantly(() => usesBehind(typeset, scope).map(({ args }) => args?.message)) ?? [];
}

/** The failure of a value whose tag is none of those that a union has. */
function failureOfTag(value: unknown, tags: readonly Tag[], scope: Scope | undefined): Failure {
  const [{ key }] = tags;
  const oneOf = [...new Set(tags.flatMap(({ literals }) => literals))].filter(
    (one) => one !== undefined,
  );
  const message = tags.flatMap(({ typeset }) => messagesIn(typeset, scope)).find(Boolean);
  const args = { oneOf, message };
  const inner = failureAbout(
    (value as Dictionary)[key],
    ['LITERAL', { oneOf }],
    { rule: 'oneOf', detail: oneOf },
    args,
  );
  return failureAbout(value, 'ANY', { step: 'member', key, inner });
}

/** What to report of a union, if anything is more to the point than naming its branches. */
function failureInUnion({ value }: Subject, union: UnionDetail): Failure | undefined {
  const { meant = -1 } = union;
  const intent = meant >= 0 ? meant : findIntent(value, union, union.likeness);
  if (intent === -1) {
    const furthest = furthestFailures(value, union);
    // A choice of keys is worded as the union's own issue.
    return furthest.length > 1 && missingKeys(furthest).length > 1 ? undefined : furthest[0];
  }
  return typeof intent === 'number'
    ? union.failures[intent]
    : failureOfTag(value, intent, union.scope);
}

/** The failure inside another that has the issues, if there is one. */
function descend(
  { subject, reason }: Failure,
  around: Surroundings,
): [Failure, Surroundings] | undefined {
  const inner =
    reason.rule === 'union' ? failureInUnion(subject, reason.detail as UnionDetail) : reason.inner;
  if (inner === undefined) return undefined;
  const { path, isOfKey } = around;
  if (reason.inner && reason.step !== 'self') {
    return [
      inner,
      {
        path: [...path, pathKeyOf(reason)],
        messages: [],
        isOfKey: isOfKey || reason.step === 'key',
      },
    ];
  }
  const messages = [subject.args?.message, ...around.messages];
  const isList = subject.type === 'ANY_OF' && subject.args === undefined;
  return [inner, { path, messages, isOfKey, list: isList ? subject.typeset : undefined }];
}

function toIssue(
  subject: Subject,
  broken: BrokenRule,
  around: Surroundings,
  options: Options,
): Issue {
  const { rule, detail } = broken;
  const { args } = subject;
  const messages = [args?.message, ...around.messages];
  if (rule === 'union') {
    const { branches } = detail as UnionDetail;
    const ofBranches = branches.flatMap((branch) =>
      tolerantly(() => partsOf(branch).uses[0].args?.message),
    );
    messages.splice(args ? messages.length : 0, 0, ofBranches.find(Boolean));
  }
  const stated = statedMessage(messages, subject, rule);
  const wording = wordingOf(subject, broken);
  const isOfKey = around.isOfKey && rule !== 'maxDepth';
  const issue: Issue = {
    code: isOfKey ? 'invalid_key' : wording.code,
    path: wording.path ? [...around.path, ...wording.path] : around.path.slice(),
    message: stated ?? (isOfKey ? 'invalid key: ' : '') + wording.message,
    mismatch: spellOut(partsOf(around.list ?? subject.typeset)),
  };
  if (wording.params) issue.params = wording.params;
  if (subject.type === 'STRING' && typeof args?.rule === 'string')
    issue.params = { ...issue.params, rule: args.rule };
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
  add(root, { path: [], messages: [] });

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
