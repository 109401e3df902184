import { allOf } from '../../compile/conditions';
import { literal } from '../../compile/literal';
import type { Unit } from '../../compile/Unit';
import { type Dictionary, setOwn } from '../../predicate/objects';
import { STRIP } from '../state/modes';
import type { ReadMembers } from '../state/ReadMembers';
import { layoutOfObject, placeOfProperty, type ShapeFacts } from '../steps/objects';
import type { Coder } from './Coding';
import { ContainerWriter } from './ContainerWriter';

interface ShapeEntry {
  /** As a literal. */
  readonly key: string;
  readonly variable: string;
  readonly mayBeAbsent: boolean;
}

/** With so few optional keys, each combination has a literal of its own, which is quicker than adding keys. */
const MAX_SPELT_OUT = 3;

/** A key that came with `undefined` keeps it, and one that was blank or absent is left out. */
const isThere = ({ key, variable }: ShapeEntry): string =>
  `${variable}!==undefined||${key} in v&&v[${key}]===undefined&&Object.hasOwn(v,${key})`;

function literalOf(entries: readonly ShapeEntry[]): string {
  const optional = entries.find(({ mayBeAbsent }) => mayBeAbsent);
  if (!optional) return `{${entries.map(({ key, variable }) => `${key}:${variable}`).join()}}`;
  const sure = entries.map((each) => (each === optional ? { ...each, mayBeAbsent: false } : each));
  const without = entries.filter((each) => each !== optional);
  return `(${isThere(optional)}?${literalOf(sure)}:${literalOf(without)})`;
}

/** Statements that put an object with these entries in a variable. */
function objectIn(target: string, entries: readonly ShapeEntry[]): string {
  const optional = entries.filter(({ mayBeAbsent }) => mayBeAbsent);
  const end = optional.length > MAX_SPELT_OUT ? entries.indexOf(optional[0]) : entries.length;
  const later = entries.slice(end).map((entry) => {
    const store = `${target}[${entry.key}]=${entry.variable};`;
    return entry.mayBeAbsent ? `if(${isThere(entry)})${store}` : store;
  });
  return `${target}=${literalOf(entries.slice(0, end))};${later.join('')}`;
}

/** Hands over the drafts of the first `count` members. */
function handOver(members: ReadMembers, keys: string[], count: number, drafts: unknown[]): void {
  for (let i = 0; i < count; i++) {
    if (!Object.is(drafts[i], (members.source as Dictionary)[keys[i]]))
      members.change(keys[i], drafts[i]);
  }
}

export const shapeCode: Coder = (plan, mode, coding) => {
  const facts = plan.facts as ShapeFacts;
  const { site, keys, skipped, own, namesAllKeys, names, fieldPastShape } = facts;
  const hasCode =
    mode & STRIP &&
    (site.type === 'OBJECT' || site.type === 'PLAIN_OBJECT') &&
    namesAllKeys &&
    !(own || names || fieldPastShape || skipped.length > 0) &&
    keys.every((key) => !(key in Object.prototype));
  if (!hasCode) return undefined;
  const layout = layoutOfObject(facts, placeOfProperty);
  return () => bodyOf(facts, new ContainerWriter(plan, layout, mode, coding), coding.unit);
};

function bodyOf(facts: ShapeFacts, writer: ContainerWriter, unit: Unit): string {
  const { keys, fields, expects, site, isOfType } = facts;
  const { keepsDraft } = writer;
  const outputs = keys.map((name, i) => ({
    key: literal(name),
    variable: `y${i}`,
    mayBeAbsent: writer.mayBeAbsent(fields[i]),
  }));
  const drafts = outputs.map((entry, i) => ({ ...entry, variable: `d${i}` }));
  const earlier = (count: number): string =>
    drafts
      .slice(0, count)
      .map(({ variable }) => variable)
      .join();

  const reads = outputs.map(({ key, variable }, i) => {
    const member = writer.member(fields[i], {
      slot: key,
      output: variable,
      keep: (draft) => `d${i}=${draft}`,
      handOver: keepsDraft
        ? unit.call(handOver, 'm', unit.ref(keys), `${i}`, `[${earlier(i)}]`)
        : '',
    });
    return `let ${variable};x=v[${key}];${keepsDraft ? `let d${i}=x;` : ''}${member}`;
  });
  const isCommon = allOf([
    'typeof v==="object"&&v!==null&&!Array.isArray(v)',
    // Node parses a query into an object with no prototype.
    '(v.constructor===Object||Object.getPrototypeOf(v)===null)',
    site.type === 'PLAIN_OBJECT' && unit.call(isOfType, 'v'),
    expects && `Object.keys(v).every(${unit.ref(expects)})`,
  ]);
  const cases = outputs.map(({ key }) => `case ${key}:`).join('');
  // Within `for…in`, the engine knows the answer of `hasOwnProperty` without asking.
  const other = `if(Object.prototype.hasOwnProperty.call(v,k))k==="__proto__"?${unit.call(setOwn, 'd,k,v[k]')}:d[k]=v[k]`;
  const others = `for(const k in v)switch(k){${cases}break;default:${other}}`;
  const body = [...reads, objectIn('out', outputs)].join('\n');
  return writer.code(isCommon, body, objectIn('d', drafts) + (keys.length > 0 ? others : ''));
}
