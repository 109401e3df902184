import { restoreIndexes } from '../../read/input/lists';
import { statedMessage } from '../../result/statedMessage';
import type { Path } from '../../typeset/syntax/print';
import type { Issue, QualifiedTypeset } from '../../typeset/syntax/Typeset';
import type { Flaw } from './Flaw';
import { flaw } from './refusals';
import type { PrintedRun } from './PrintedPlace';

export function pathAsSent(path: Path, { data, reshapings }: PrintedRun): Path {
  return reshapings ? restoreIndexes(path, data, reshapings) : path;
}

function issueOf({ site, value, words, path }: Flaw, run: PrintedRun): Issue {
  const [mismatch, type, , messages = []] = site;
  const [rule, code, message, params, tail] = words;
  const stated = statedMessage(messages, { value, type }, rule);
  const issue: Issue = {
    code,
    path: pathAsSent(tail ? [...path, ...tail] : path, run),
    message,
    mismatch: mismatch.slice() as QualifiedTypeset,
  };
  if (params) issue.params = { ...params };
  issue.message = stated ?? run.options.messages?.(issue) ?? message;
  return issue;
}

/** The issues up to the cap or to one that is too deep, and one more that says so if the cap hides any. */
export function listFlaws(flaws: Flaw[], root: QualifiedTypeset, run: PrintedRun): Issue[] {
  const { maxIssues } = run;
  const end = flaws.findIndex(({ rule }) => rule === 'maxDepth') + 1 || Infinity;
  const listed = flaws.slice(0, Math.min(end, maxIssues + 1));
  if (listed.length > maxIssues) {
    const message = `too many issues: only the first ${maxIssues} are listed`;
    listed[maxIssues] = flaw([root, 'ANY'], run, [
      'max',
      'too_many_issues',
      message,
      { maxIssues },
    ]);
  }
  return listed.map((each) => issueOf(each, run));
}
