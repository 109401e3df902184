import { allOf, boundTests } from '../../compile/conditions';
import { MAX_PRESIZED } from '../../validator/valArray';
import type { FieldFacts } from '../steps/Field';
import type { ArrayFacts } from '../steps/lists';
import type { ContainerWriter } from './ContainerWriter';
import { MEMBER } from './members';

export function arrayCode({ list: { rules, item } }: ArrayFacts, writer: ContainerWriter): string {
  const member = writer.member(item as FieldFacts, {
    slot: 'i',
    output: 'y',
    keep: (draft) => `(d??=v.slice())[i]=${draft}`,
    handOver: `m.${MEMBER.draft}=d;m.${MEMBER.isChanged}=true`,
  });
  return writer.code(
    allOf(['Array.isArray(v)', ...boundTests('v.length', rules)]),
    `const n=v.length,list=n<${MAX_PRESIZED}?new Array(n):[];
for(let i=0;i<n;i++){let y;x=v[i];${member}
if(y!==undefined||i in v)list[i]=y}
if(n>=${MAX_PRESIZED})list.length=n;out=list;`,
    '',
  );
}
