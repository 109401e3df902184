import { allOf, boundTests } from '../../compile/conditions';
import { type Dictionary, setOwn } from '../../predicate/objects';
import { MAX_PRESIZED } from '../../validator/valArray';
import { putMember } from '../state/Layout';
import type { FieldFacts } from '../steps/Field';
import { type ArrayFacts, layoutOfList, type TupleFacts } from '../steps/lists';
import { layoutOfObject, type RecordFacts } from '../steps/objects';
import type { Coder } from './Coding';
import { ContainerWriter } from './ContainerWriter';
import { MEMBER } from './members';

// `d` is a copy of the container, which is made once a member's draft differs.
const handOver = (): string => `m.${MEMBER.draft}=d;m.${MEMBER.isChanged}=true`;

/** Statements that read the item at `i` into `list`. A hole stays one. */
function item(facts: FieldFacts, writer: ContainerWriter): string {
  const keep = (draft: string): string => `(d??=v.slice())[i]=${draft}`;
  const read = writer.member(facts, { slot: 'i', output: 'y', keep, handOver: handOver() });
  return `{let y;x=v[i];${read}\nif(y!==undefined||i in v)list[i]=y}`;
}

const listOf = (reads: string): string =>
  `const n=v.length,list=n<${MAX_PRESIZED}?new Array(n):[];let i=0;${reads}
if(n>=${MAX_PRESIZED})list.length=n;out=list;`;

export const arrayCode: Coder = (plan, mode, coding) => {
  const { list, refuseRepeat } = plan.facts as ArrayFacts;
  if (!list.item || refuseRepeat) return undefined;
  return () => {
    const writer = new ContainerWriter(plan, layoutOfList(list), mode, coding);
    const isCommon = allOf(['Array.isArray(v)', ...boundTests('v.length', list.rules)]);
    return writer.code(isCommon, listOf(`for(;i<n;i++)${item(list.item as FieldFacts, writer)}`));
  };
};

export const tupleCode: Coder = (plan, mode, coding) => () => {
  const facts = plan.facts as TupleFacts;
  const { positions, item: rest, rules } = facts;
  const writer = new ContainerWriter(plan, layoutOfList(facts), mode, coding);
  // A shorter one may have to be padded.
  const least = `v.length>=${positions.length}`;
  const isCommon = allOf(['Array.isArray(v)', least, ...boundTests('v.length', rules)]);
  const reads = positions.map((position) => `${item(position, writer)}i++;`).join('\n');
  return writer.code(isCommon, listOf(reads + (rest ? `for(;i<n;i++)${item(rest, writer)}` : '')));
};

export const recordCode: Coder = (plan, mode, coding) => {
  const facts = plan.facts as RecordFacts;
  const { values, valuesOrMaps, rules } = facts;
  if (!values || valuesOrMaps || (rules.keyExp ?? rules.min ?? rules.max) !== undefined)
    return undefined;
  return () => {
    const { unit } = coding;
    const layout = layoutOfObject(facts, (key) => ({ step: 'value', key }));
    const writer = new ContainerWriter(plan, layout, mode, coding);
    const keep = (draft: string): string => unit.call(putMember, 'd??={...v}', 'k', draft, 'v');
    const read = writer.member(values, { slot: 'k', output: 'y', keep, handOver: handOver() });
    const isLiteral = (value: Dictionary): boolean =>
      typeof value === 'object' &&
      value !== null &&
      Object.getPrototypeOf(value) === Object.prototype;
    return writer.code(
      unit.call(isLiteral, 'v'),
      `const map={};for(const k of Object.keys(v)){let y;x=v[k];${read}
if(y!==undefined||x===undefined)${unit.call(setOwn, 'map,k,y')}}out=map;`,
    );
  };
};
