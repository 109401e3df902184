import { isObject, setOwn } from '../predicate/objects';
import { isOneShot } from '../predicate/protocols';
import { findRepeat } from '../run/state/equality';
import { Fork } from '../run/state/Fork';
import type { Alternative, Node } from '../typeset/tree/Node';
import { MAX_PRESIZED } from '../validator/valArray';
import { isLeaf } from './analyze';
import type { Body } from './Body';
import { admissionOf, allOf, boundTests, regexTest } from './conditions';
import { literal } from './literal';

const AT_INDEX = { value: 'v[i]', step: 'member', key: 'i' } as const;

export function emitArray(body: Body, { rules, item }: Alternative<'ARRAY'>): void {
  if (item || rules.unique) body.enter();
  if (rules.unique) {
    body.add(`const repeat=${body.writer.unit.call(findRepeat, 'v', `${body.room()}-1`, 's')};`);
    body.tooDeepIf('repeat===undefined');
    body.require('(repeat<0)');
  }
  if (item === undefined) return body.pass('[]');
  body.add('const n=v.length;');

  body.build(`const mvv=n<${MAX_PRESIZED}?new Array(n):[];`);
  body.add('for(let i=0;i<n;i++){');
  body.build(`mvv[i]=${body.member(item, AT_INDEX)};`);
  body.add('}');
  body.pass('mvv');
}

export function emitTuple(body: Body, { rules, list, rest }: Alternative<'TUPLE'>): void {
  body.enter();
  body.build('const mvv=[];');
  list.forEach((node, i) => {
    if (i >= (rules.min as number))
      body.add(`if(v.length<=${i})${body.exit(body.writer.passed('mvv'))}`);
    body.build(
      `mvv.push(${body.member(node, { value: `v[${i}]`, step: 'member', key: `${i}` })});`,
    );
  });
  if (rest) {
    body.add(`for(let i=${list.length},n=v.length;i<n;i++){`);
    body.build(`mvv.push(${body.member(rest, AT_INDEX)});`);
    body.add('}');
  }
  body.pass('mvv');
}

export function emitContains(body: Body, { item, rules }: Alternative<'CONTAINS'>): void {
  const { writer } = body;
  const forks = writer.facts.usesState && !isLeaf(item as Node);
  const tooDeep = body.refusal('maxDepth', `${writer.maxDepth}`);
  body.enter();
  body.add('let count=0;for(let i=0;i<v.length;i++){const member=v[i];');
  if (forks) body.add(`const f=new ${writer.unit.ref(Fork)}(s);`);
  body.add(
    `const r=${writer.node(item as Node, 'member', { depth: 'd+1', parent: 'v', key: 'i' })};`,
  );
  if (forks) body.add(`f.undo();f.close();if(s.hasNoVerdict)${body.exit(tooDeep)}`);
  body.add(`if(!(${writer.isFailure('r')}))count++}`);
  for (const [rule, isBroken] of [
    ['min', '<'],
    ['max', '>'],
  ] as const) {
    if (rules[rule] === undefined) continue;
    const limit = literal(rules[rule]);
    body.add(`if(count${isBroken}${limit})${body.exit(body.refusal(rule, limit))}`);
  }
  body.pass('v');
}

export function emitIterable(body: Body, { item }: Alternative<'ITERABLE'>): void {
  body.require(`(!${body.writer.unit.call(isOneShot, 'v')})`);
  body.enter();
  body.add('let i=0;for(const member of v){');
  body.member(item as Node, { ...AT_INDEX, value: 'member' });
  body.add('i++}');
  body.pass('v');
}

export function emitSet(body: Body, { item }: Alternative<'SET'>): void {
  if (item === undefined) return body.pass('new Set()');
  body.enter();
  body.build('const mvv=new Set();');
  body.add('let i=0;for(const member of v){');
  const kept = body.member(item, {
    value: 'member',
    step: 'setMember',
    key: 'member',
    index: 'i',
    parentKey: 'undefined',
  });
  body.build(`mvv.add(${kept});`);
  body.add('i++}');
  body.pass('mvv');
}

function requireKey(body: Body, text: string, keyExp: RegExp | undefined): void {
  if (keyExp === undefined) return;
  const { unit } = body.writer;
  const refusal = body.refusal('keyExp', `{key,keyExp:${unit.ref(keyExp)}}`);
  body.add(`if(!${regexTest(text, keyExp, unit)})${body.exit(refusal)}`);
}

export function emitMap(body: Body, { rules, keys, item }: Alternative<'MAP'>): void {
  if (!keys && !item) return body.pass('new Map()');
  body.enter();
  body.build('const mvv=new Map();');
  body.add('let i=0;for(const[key,member]of v){');
  const entry = { key: 'key', index: 'i' };
  const keptKey =
    keys && body.member(keys, { ...entry, value: 'key', step: 'key', parentKey: 'undefined' });
  requireKey(body, 'String(key)', rules.keyExp);
  const kept = item && body.member(item, { ...entry, value: 'member', step: 'value' });
  body.build(`mvv.set(${keptKey ?? 'key'},${kept ?? 'member'});`);
  body.add('i++}');
  body.pass('mvv');
}

export function emitHashMap(body: Body, type: Alternative<'HASH_MAP'>): void {
  const { rules, item, rest } = type;
  body.add('const keys=Object.keys(v);');
  body.require(allOf(boundTests('keys.length', rules)));
  if (!item && !rules.keyExp) return body.pass('{}');
  body.enter();
  body.build('const mvv={};');
  body.add('for(const key of keys){');
  requireKey(body, 'key', rules.keyExp);
  if (item) {
    const kept = rest
      ? deepMember(body, item, rest)
      : body.member(item, { value: 'v[key]', step: 'value', key: 'key' });
    if (body.writer.builds) body.add(`${body.writer.unit.call(setOwn, 'mvv,key', kept)};`);
  }
  body.add('}');
  body.pass('mvv');
}

/** A member that is none of `item` may be another `map`. */
function deepMember(body: Body, item: Node, map: Node): string {
  const { writer } = body;
  const place = { depth: 'd+1', parent: 'v', key: 'key' };
  const nests = [writer.unit.call(isObject, 'x'), admissionOf('x', map.qualifier)]
    .filter(Boolean)
    .join('||');
  body.add(`const x=v[key];let r;if(${nests}){`);
  body.add(`const f=new ${writer.unit.ref(Fork)}(s);r=${body.resultOf(item, 'x', place)};`);
  body.add(`if(${writer.isFailure('r')}&&!s.hasNoVerdict){`);
  body.add(`f.undo();f.begin();r=${body.resultOf(map, 'x', place)}}f.close();`);
  const refusal = body.refusalAt({ step: 'value', key: 'key' }, 'r');
  body.add(`if(${writer.isFailure('r')})${body.exit(refusal)}}else{`);
  body.build(`r=${body.check(item, 'x', place, { step: 'leaf', key: 'key' })};`);
  body.add('}');
  return 'r';
}
