import type { List } from '../typeset/syntax/parts';
import type { Path } from '../typeset/syntax/print';
import type { Issue, Options, QualifiedTypeset } from '../typeset/syntax/Typeset';
import type { BrokenRule, FailedMember, Failure, Subject, UnionDetail } from './Failure';
import { REPORTS, type ThrownRefusal } from './refusals';
import { statedMessage } from './statedMessage';
import type { Wording } from './wording';

/** All that listing issues needs to know of typesets. A check works it out, and a plan keeps it. */
export interface Teller {
  /** Its `params` are the issue's own. */
  wordingOf(subject: Subject, broken: BrokenRule): Wording;
  mismatchOf(subject: Subject): QualifiedTypeset;
  failureInUnion(value: unknown, union: UnionDetail): Failure | undefined;
  /** A path through what was read, as one through what was sent. */
  pathAsSent?(path: Path): Path;
}

/** What a failure takes over from those around it. */
interface Surroundings {
  /** The place of the container, and the key in it. */
  readonly outer: Surroundings | undefined;
  readonly key: string | number;
  readonly depth: number;
  /** The `message` arguments of the wrappers around the same value, nearest first. */
  readonly messages: List;
  /** The list of which the failure's typeset is one alternative. */
  readonly list: Subject | undefined;
  /** Whether it is of a key, and not of a value. */
  readonly isOfKey: boolean;
}

const NONE: List = [];
const AT_ROOT: Surroundings = {
  outer: undefined,
  key: '',
  depth: 0,
  messages: NONE,
  list: undefined,
  isOfKey: false,
};

function pathOf(innermost: Surroundings): Path {
  const path: Path = new Array(innermost.depth);
  for (let around = innermost; around.outer; around = around.outer)
    path[around.depth - 1] = around.key;
  return path;
}

function aroundMember(
  { step, key, position = 0, isTag }: FailedMember,
  outer: Surroundings,
): Surroundings {
  // A set's members are values, and a map's keys may be anything, so these go by position.
  const isKey = step !== 'setMember' && (typeof key === 'string' || typeof key === 'number');
  return {
    outer,
    key: isKey ? key : position,
    depth: outer.depth + 1,
    messages: isTag ? outer.messages : NONE,
    list: undefined,
    isOfKey: outer.isOfKey || step === 'key',
  };
}

function withMessage(message: unknown, others: List): List {
  return message === undefined ? others : [message, ...others];
}

function aroundBranch(wrapper: Subject, around: Surroundings): Surroundings {
  const { outer, key, depth, isOfKey } = around;
  const messages = withMessage(wrapper.args?.message, around.messages);
  const list = wrapper.type === 'ANY_OF' && wrapper.args === undefined ? wrapper : undefined;
  return { outer, key, depth, messages, list, isOfKey };
}

/** Lets the `messages` option reword an issue. */
function reword(issue: Issue, options: Options): Issue {
  issue.message = options.messages?.(issue) ?? issue.message;
  return issue;
}

function toIssue(
  subject: Subject,
  broken: BrokenRule,
  around: Surroundings,
  options: Options,
  teller: Teller,
): Issue {
  const { rule } = broken;
  const { args } = subject;
  let messages = withMessage(args?.message, around.messages);
  if (rule === 'union') {
    const { message } = (broken.detail as UnionDetail).facts;
    messages = args ? [...messages, message] : [message, ...messages];
  }
  const stated = statedMessage(messages, subject, rule);
  const wording = teller.wordingOf(subject, broken);
  const isOfKey = around.isOfKey && rule !== 'maxDepth';
  const path = wording.path ? [...pathOf(around), ...wording.path] : pathOf(around);
  const issue: Issue = {
    code: isOfKey ? 'invalid_key' : wording.code,
    path: teller.pathAsSent?.(path) ?? path,
    message: stated ?? (isOfKey ? `invalid key: ${wording.message}` : wording.message),
    mismatch: teller.mismatchOf(around.list ?? subject),
  };
  if (wording.params) issue.params = wording.params;
  if (subject.type === 'STRING' && typeof args?.rule === 'string')
    issue.params = { ...issue.params, rule: args.rule };
  return stated === undefined ? reword(issue, options) : issue;
}

/** The first `limit` issues in a failure. A `too_deep` issue is always the last. */
export function toIssues(root: Failure, limit: number, options: Options, teller: Teller): Issue[] {
  const issues: Issue[] = [];
  // A stack in place of recursion, as a failure can be as deep as the call stack itself.
  const todo: Failure[] = [];
  const places: Surroundings[] = [];
  function add(latest: Failure, around: Surroundings): void {
    for (let each: Failure | undefined = latest; each; each = each.earlier) {
      todo.push(each);
      places.push(around);
    }
  }
  add(root, AT_ROOT);

  while (issues.length < limit && todo.length > 0) {
    const { subject, reason } = todo.pop() as Failure;
    const around = places.pop() as Surroundings;
    const inner =
      reason.rule === 'union'
        ? teller.failureInUnion(subject.value, reason.detail as UnionDetail)
        : reason.inner;
    const reports =
      reason.rule === 'custom' && (reason.detail as ThrownRefusal | undefined)?.[REPORTS];
    if (inner) {
      const isMember = reason.inner && reason.step !== 'self';
      add(inner, isMember ? aroundMember(reason, around) : aroundBranch(subject, around));
    } else if (reports || reason.rule === 'exact') {
      const rule = reports ? 'report' : 'exact';
      for (const detail of (reports || (reason.detail as List)).slice(0, limit - issues.length))
        issues.push(toIssue(subject, { rule, detail }, around, options, teller));
    } else issues.push(toIssue(subject, reason as BrokenRule, around, options, teller));
    if (reason.rule === 'maxDepth') break;
  }
  return issues;
}

/** The issues in a failure, up to the cap, and one more that says so if there are others. */
export function listIssues(
  failure: Failure,
  maxIssues: number,
  options: Options,
  teller: Teller,
): Issue[] {
  const issues = toIssues(failure, maxIssues + 1, options, teller);
  if (issues.length > maxIssues) {
    const message = `too many issues: only the first ${maxIssues} are listed`;
    const mismatch = teller.mismatchOf(failure.subject);
    const params = { maxIssues };
    issues[maxIssues] = reword(
      { code: 'too_many_issues', path: [], message, mismatch, params },
      options,
    );
  }
  return issues;
}
