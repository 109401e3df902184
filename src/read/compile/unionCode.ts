import { literal } from '../../compile/literal';
import { isBlank, readNull } from '../input/scalars';
import { converts } from '../state/modes';
import { link, type Plan } from '../state/Plan';
import { thenWithSameDraft } from '../state/waiting';
import { candidatesOf, DEPTH_MARGIN, SORTS } from '../steps/candidates';
import { Choice, type ChoiceFacts } from '../steps/union';
import type { Coder, Coding } from './Coding';
import { MEMBER } from './members';
import { planCall, resumeCall, stepCall } from './resume';
import { isUnfinished } from './wrapperCode';

/** Statements that read `v` by the one branch that could take it. */
function soleBranch(facts: ChoiceFacts, index: number, mode: number, coding: Coding): string {
  let linked: ConstructorParameters<typeof Choice>[1] | undefined;
  const refuse = resumeCall(
    (reading, value, at, key) => {
      linked ??= { steps: facts.branches.map(link), candidatesFor: candidatesOf(facts) };
      const choice = new Choice(facts, linked, value, at, key, undefined);
      return thenWithSameDraft(reading, (finished) => choice.afterSole(index, finished));
    },
    mode,
    mode,
    coding,
  );
  return `{const r=${planCall(facts.branches[index], mode, coding)};return ${isUnfinished(coding)}?${refuse}:r}`;
}

/** A statement that reads an object whose tag leaves one of these branches. */
function byTag(
  facts: ChoiceFacts,
  candidates: readonly number[],
  mode: number,
  coding: Coding,
): string {
  const tag = facts.tag();
  if (!tag?.isPlainText || candidates.some((index) => !tag.values[index])) return '';
  const owners = new Map<unknown, number | undefined>();
  for (const index of candidates)
    for (const value of new Set(tag.values[index]))
      owners.set(value, owners.has(value) ? undefined : index);
  const cases = candidates.flatMap((index) => {
    const own = [...new Set(tag.values[index])].filter(
      (value) => owners.get(value) === index && !isBlank(value),
    );
    const labels = own.map((value) => `case ${literal(value)}:`).join('');
    return labels ? labels + soleBranch(facts, index, mode, coding) : [];
  });
  const limit = literal(coding.run.setup.maxDepth - DEPTH_MARGIN);
  return `if(at.${MEMBER.depth}+lag<${limit})switch(v[${literal(tag.key)}]){${cases.join('\n')}}`;
}

export const unionCode: Coder = (plan: Plan, mode, coding) => {
  const facts = plan.facts as ChoiceFacts;
  if (facts.recalls || facts.tellsBranch) return undefined;
  return () => {
    const takes = converts(mode) ? facts.takesConverted : facts.takes;
    const taking = (sort: number): number[] =>
      [...takes.keys()].filter((i) => takes[i] & (1 << sort));
    const isNoNull = converts(mode) ? `&&${coding.unit.call(readNull, 'v')}!==null` : '';
    const tests: [sort: number, condition: string][] = [
      [SORTS.object, 'typeof v==="object"&&v!==null&&!Array.isArray(v)'],
      [SORTS.array, 'Array.isArray(v)'],
      [SORTS.string, `typeof v==="string"${isNoNull}`],
      [SORTS.number, 'typeof v==="number"'],
      [SORTS.boolean, 'typeof v==="boolean"'],
    ];
    const ways = [...takes.keys()].map((index) => {
      const own = tests.filter(([sort]) => taking(sort).join() === `${index}`);
      const condition = own.map(([, test]) => test).join('||');
      return condition && `if(${condition})${soleBranch(facts, index, mode, coding)}`;
    });
    const objects = taking(SORTS.object);
    const tagged = objects.length > 1 ? byTag(facts, objects, mode, coding) : '';
    return `${ways.join('')}${tagged && `if(${tests[0][1]}){${tagged}}`}return ${stepCall(plan, mode, coding)}`;
  };
};
