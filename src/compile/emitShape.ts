import type { Alternative, ShapeType } from '../typeset/tree/Node';
import { keep } from '../validator/merge';
import type { Body } from './Body';
import { regexTest } from './conditions';
import { literal, literalKey } from './literal';

export function emitShape(body: Body, type: Alternative<ShapeType>): void {
  const { rules, props, patterns, keys, rest } = type;
  const { unit } = body.writer;
  const looksFurther = keys || rest || rules.patterns;
  if (rules.shape === undefined && !looksFurther) return body.pass('{}');
  body.enter();

  const isInShape = (): string => unit.isAmong('key', Object.keys(rules.shape ?? {}));
  const patternTests = patterns.map(([regex]) => regexTest('key', regex, unit));
  if (rules.exact) {
    body.add('for(const key in v)');
    body.require(`(${[isInShape(), ...patternTests, '!Object.hasOwn(v,key)'].join('||')})`);
  }

  if (patterns.length > 0) body.openFork();
  const entries = props.map(([name, node]) => {
    const key = literal(name);
    const value = rules.own ? `Object.hasOwn(v,${key})?v[${key}]:undefined` : `v[${key}]`;
    return `${literalKey(name)}:${body.member(node, { value, step: 'member', key })}`;
  });
  if (!looksFurther) return body.pass(`{${entries.join()}}`);

  body.build(`const mvv={${entries.join()}};`);
  body.add('for(const key of Object.keys(v)){');
  if (keys) body.member(keys, { value: 'key', step: 'key', key: 'key', parentKey: 'undefined' });
  const checks = patterns.map(([, node], i) => [patternTests[i], node] as const);
  if (rest) checks.push([`!(${[isInShape(), ...patternTests].join('||')})`, rest]);
  for (const [applies, node] of checks) {
    body.add(`if(${applies}){const member=v[key];`);
    body.beginBranch();
    const kept = body.member(node, { value: 'member', step: 'member', key: 'key' });
    if (body.writer.builds) body.add(`${unit.call(keep, 'mvv,key', kept, 'member')};`);
    body.add('}');
  }
  body.add('}');
  body.pass('mvv');
}
