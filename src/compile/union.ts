import { Fork } from '../run/state/Fork';
import type { Alternative } from '../typeset/tree/Node';
import { findDispatch, provenByTag } from './dispatch';
import { literal } from './literal';
import type { CodeWriter } from './CodeWriter';

export interface Branch {
  readonly types: readonly Alternative[];
  /** An expression for its result on `v`. */
  readonly result: () => string;
  readonly isLeaf: boolean;
  readonly isImpure: boolean;
  /** The result once it has matched, with its own in `r`. */
  readonly matched: string;
  /** The result once it has proved too deep. */
  readonly tooDeep: string;
}

export interface Union {
  readonly branches: readonly Branch[];
  /** Whether to gather the refusals of impure branches in `refusals`. */
  readonly records: boolean;
  readonly unmatched: string;
  /** The result for a second match, if that is a failure. */
  readonly ambiguous?: string | undefined;
}

/** Statements that try some of the branches in order, and return. */
function tryInOrder(writer: CodeWriter, union: Union, indexes: readonly number[]): string {
  const { branches, records, unmatched, ambiguous } = union;
  const tried = indexes.map((index) => branches[index]);
  if (tried.length === 1 && !records && tried[0].matched === 'r')
    return `return ${tried[0].result()};`;

  const forks = writer.facts.usesState && (records || tried.some(({ isLeaf }) => !isLeaf));
  if (!writer.builds && !forks && !ambiguous && tried.every(({ matched }) => matched === 'r')) {
    return `return ${tried.map(({ result }) => result()).join('||') || unmatched};`;
  }
  const exit = (result: string): string =>
    forks ? `{f.close();return ${result}}` : `return ${result};`;
  const lines = ['let r;'];
  if (forks) lines.push(`const f=new ${writer.unit.ref(Fork)}(s);`);
  if (records) lines.push('const refusals=[];');
  if (ambiguous) lines.push('let found=false,first,seen;');
  for (const index of indexes) {
    const { result, isImpure, matched, tooDeep } = branches[index];
    if (forks) lines.push('f.begin();');
    lines.push(`r=${result()};`, `if(!(${writer.isFailure('r')}))`);
    if (!ambiguous) lines.push(exit(matched));
    else {
      const setAside = forks ? 'seen=s.seen;f.undo();' : '';
      lines.push(`{if(found)${exit(ambiguous)}found=true;first=r;${setAside}}`);
    }
    const keepRefusal = records && isImpure ? `refusals[${index}]=r;` : '';
    if (forks) lines.push(`else{if(s.hasNoVerdict)${exit(tooDeep)}f.undo();${keepRefusal}}`);
  }
  if (ambiguous) lines.push(`if(found){${forks ? 's.seen=seen;' : ''}${exit('first')}}`);
  return `{${lines.join('')}${exit(unmatched)}}`;
}

/** Statements that return the result of a union on `v`, going by its tag where it has one. */
export function writeUnion(writer: CodeWriter, union: Union): string {
  const { branches } = union;

  const dispatch = findDispatch(
    branches.map(({ types }) => types),
    writer.facts,
  );
  if (dispatch === undefined) return tryInOrder(writer, union, [...branches.keys()]);

  // A plain guard need not test again, in a shape, what the `switch` has just shown.
  const isPlain = !writer.builds && !writer.facts.usesState;
  const unproven: number[] = [];
  const inCase = branches.map((branch, index) => {
    const type =
      isPlain && !dispatch.others.includes(index) && provenByTag(branch.types, dispatch.key);
    if (!type) unproven.push(index);
    const result = type && writer.tagged(type, dispatch.key);
    return result ? { ...branch, result: () => result } : branch;
  });

  // Near the limit, a branch that the tag rules out might still have been too deep.
  const hasRoom = writer.facts.tracksDepth ? `&&d+${dispatch.height}<=${writer.maxDepth}` : '';
  const cases = dispatch.cases.map(
    ({ tags, branches: left }) =>
      tags.map((tag) => `case ${literal(tag)}:`).join('') +
      tryInOrder(writer, { ...union, branches: inCase }, left),
  );
  return [
    `if(typeof v==="object"&&v!==null${hasRoom})switch(v[${literal(dispatch.key)}]){`,
    ...cases,
    `default:${tryInOrder(writer, union, dispatch.others)}}`,
    tryInOrder(writer, union, unproven),
  ].join('\n');
}
