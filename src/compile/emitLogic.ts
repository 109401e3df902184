import { isDeepJson } from '../predicate/primitives';
import { unknownKeys } from '../predicate/unknownKeys';
import { isLiteral, isSame } from '../run/state/equality';
import { Fork } from '../run/state/Fork';
import { keySourcesOf } from '../typeset/rules/knownKeys';
import type { Args } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import { mergeMvv } from '../validator/merge';
import { isLeaf } from './analyze';
import { type Body, SELF } from './Body';
import { interpretNode, refusalOfUnion } from './explain';
import { literal } from './literal';
import { writeUnion } from './union';
import { HERE } from './CodeWriter';

/** The result for a typeset that proved too deep for the value itself, as `r`. */
function tooDeepIn(body: Body, node: Node): string {
  const { unit, facts, failed } = body.writer;
  if (!body.records) return failed;
  const inner = facts.impure.has(node) ? 'r' : unit.call(interpretNode, unit.ref(node), 'v,s,d');
  return body.refusalAt(SELF, inner);
}

export function emitAnyOf(body: Body, type: Alternative<'ANY_OF'>): void {
  const { writer, records } = body;
  const { unit, facts } = writer;
  const branches = type.list.map((node) => ({
    types: node.alternatives,
    result: () => writer.node(node, 'v', HERE),
    isLeaf: isLeaf(node),
    isImpure: facts.impure.has(node),
    matched: 'r',
    tooDeep: tooDeepIn(body, node),
  }));
  const unmatched = records ? unit.call(refusalOfUnion, body.visit(), 'refusals') : writer.failed;
  const ambiguous = type.rules.exclusive ? body.refusal('exclusive') : undefined;
  body.add(writeUnion(writer, { branches, records, unmatched, ambiguous }));
}

export function emitAllOf(body: Body, { list, rules, args, node }: Alternative<'ALL_OF'>): void {
  const { unit, builds } = body.writer;
  if (rules.exact) {
    const sources = unit.ref(keySourcesOf(args as Args, node.scope));
    body.require(`(${unit.call(unknownKeys, 'v', sources)}.length===0)`);
  }
  body.openFork();
  body.build(list.length === 0 ? 'const mvv=v;' : 'let mvv;');
  for (const branch of list) {
    body.beginBranch();
    const kept = body.check(branch, 'v', HERE, SELF);
    if (builds) body.add(`mvv=${unit.call(mergeMvv, 'mvv', kept, 'v')};`);
  }
  body.pass('mvv');
}

export function emitNot(body: Body, type: Alternative<'NOT'>): void {
  const { writer } = body;
  const item = type.item as Node;
  const forks = writer.facts.usesState && !isLeaf(item);
  if (forks) body.add(`const f=new ${writer.unit.ref(Fork)}(s);`);
  body.add(`const r=${writer.node(item, 'v', HERE)};`);
  if (forks) body.add(`f.undo();f.close();if(s.hasNoVerdict)${body.exit(tooDeepIn(body, item))}`);
  body.add(`if(!(${writer.isFailure('r')}))${body.exit(body.refusal('not'))}`);
  body.pass('v');
}

/** `SCOPE` and `REF`. */
export function emitLink(body: Body, { item }: Alternative<'SCOPE' | 'REF'>): void {
  body.pass(body.check(item as Node, 'v', HERE, SELF));
}

/** For a helper that answers undefined when the value is too deep. */
function decideBy(body: Body, verdict: string): void {
  body.add(`const verdict=${verdict};`);
  body.tooDeepIf('verdict===undefined');
  body.require('verdict');
  body.pass('v');
}

export function emitLiteral(body: Body, { rules }: Alternative<'LITERAL'>): void {
  const { unit } = body.writer;
  decideBy(body, unit.call(isLiteral, 'v', unit.ref(rules.oneOf), body.room(), 's'));
}

export function emitSameAs(body: Body, { rules }: Alternative<'SAME_AS'>): void {
  const { unit, options } = body.writer;
  const reference = `{name:${literal(rules.name)},given:${unit.ref(options.values)}}`;
  decideBy(body, unit.call(isSame, 'v', reference, body.room(), 's'));
}

export function emitJson(body: Body): void {
  decideBy(body, body.writer.unit.call(isDeepJson, 'v', body.room()));
}
