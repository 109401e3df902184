import { CHEAP, recall, relive, remember } from '../run/state/memo';
import { limitOf, MAX_DEPTH } from '../typeset/syntax/limits';
import type { Options } from '../typeset/syntax/Typeset';
import type { Alternative, Node } from '../typeset/tree/Node';
import { type Facts, isDelegated, isImpureType, isLeaf, isLeafType } from './analyze';
import { admissionOf, conditionOf, leafConditionOf, objectKindOf } from './conditions';
import { writeType } from './emitters';
import { interpretType, refusalOfUnion, unionVisitOf, validated, visitOf } from './explain';
import { literal } from './literal';
import { Refusal, UNEXPLAINED_REFUSAL } from './Refusal';
import { writeUnion } from './union';
import type { Unit } from './Unit';
import { HERE, type PlaceCode, type CodeWriter } from './CodeWriter';

class Generator implements CodeWriter {
  readonly maxDepth: string;
  readonly failed: string;
  private readonly names = new Map<Node | Alternative, string>();
  /** Functions that are named but not written yet. A queue, as a typeset can outgrow the stack. */
  private readonly queue: (() => string)[] = [];

  constructor(
    readonly unit: Unit,
    readonly facts: Facts,
    readonly options: Options,
    readonly builds: boolean,
  ) {
    this.maxDepth = literal(limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH));
    this.failed = builds ? unit.ref(UNEXPLAINED_REFUSAL) : 'false';
  }

  passed(mvv: string): string {
    return this.builds ? mvv : 'true';
  }

  isFailure(result: string): string {
    if (!this.builds) return `!${result}`;
    return this.facts.impure.size > 0 ? this.isRefusal(result) : `${result}===${this.failed}`;
  }

  private isRefusal(built: string): string {
    return `(${built} instanceof ${this.unit.ref(Refusal)})`;
  }

  /** The result for what a call to the interpreter returns, which is always as from a builder. */
  private fromInterpreter(built: string): string {
    return this.builds ? built : `!${this.isRefusal(built)}`;
  }

  visit(type: Alternative, x: string, { depth, parent, key }: PlaceCode): string {
    const known = `{depth:${depth},parent:${parent},key:${key},above:${this.above(depth)}}`;
    return this.unit.call(visitOf, this.unit.ref(type), x, 's', known);
  }

  /** An expression for the place of the parent of what is at a depth. */
  private above(depth: string): string {
    if (!this.facts.tracksPath || depth === '0') return 'undefined';
    return depth === HERE.depth ? 'a' : '{above:a,key:k}';
  }

  private decide(condition: string, x: string): string {
    return this.builds ? `(${condition}?${x}:${this.failed})` : condition;
  }

  private argumentsOf(x: string, { depth, parent, key }: PlaceCode, isImpure: boolean): string {
    if (!this.facts.usesState) return x;
    const above = this.facts.tracksPath ? `,${this.above(depth)}` : '';
    return isImpure ? `${x},s,${depth},${parent},${key}${above}` : `${x},s,${depth}`;
  }

  private define(isImpure: boolean, write: (name: string) => string): string {
    const name = this.unit.name();
    this.queue.push(
      () => `function ${name}(${this.argumentsOf('v', HERE, isImpure)}){\n${write(name)}\n}`,
    );
    return name;
  }

  private call(
    subject: Node | Alternative,
    x: string,
    place: PlaceCode,
    isImpure: boolean,
    write: (name: string) => string,
  ): string {
    if (!this.names.has(subject)) this.names.set(subject, this.define(isImpure, write));
    return `${this.names.get(subject)}(${this.argumentsOf(x, place, isImpure)})`;
  }

  type(type: Alternative, x: string, place: PlaceCode): string {
    const { unit, facts } = this;
    if (isLeafType(type)) return this.decide(conditionOf(x, type, unit), x);
    if (isDelegated(type))
      return this.fromInterpreter(unit.call(interpretType, this.visit(type, x, place)));
    const isImpure = isImpureType(type, facts);
    const isLink = type.type === 'REF' || type.type === 'SCOPE';
    if (isLink && !(this.builds && isImpure)) return this.node(type.item as Node, x, place);
    return this.call(type, x, place, isImpure, () => writeType(this, type));
  }

  node(node: Node, x: string, place: PlaceCode): string {
    const { facts } = this;
    if (isLeaf(node)) return this.decide(leafConditionOf(x, node, this.unit), x);
    const isImpure = facts.impure.has(node);
    if (facts.memoized.has(node))
      return this.call(node, x, place, isImpure, (name) => this.writeMemo(node, name));
    if (node.validator || node.alternatives.length > 1) {
      return this.call(node, x, place, isImpure, () => this.writeNode(node));
    }
    const admitted = admissionOf(x, node.qualifier);
    const result = this.type(node.alternatives[0], x, place);
    return admitted ? `(${admitted}?${this.passed(x)}:${result})` : result;
  }

  tagged(type: Alternative<'OBJECT'>, key: string): string {
    const others = { ...type, props: type.props.filter(([name]) => name !== key) };
    return `${this.define(false, () => writeType(this, others, objectKindOf('v', this.unit)))}(v)`;
  }

  private writeMemo(node: Node, name: string): string {
    const { unit } = this;
    const isImpure = this.facts.impure.has(node);
    const inner = this.define(isImpure, () => this.writeNode(node));
    const conditions = isImpure ? '[d,p,k]' : '[d]';
    const question = `{typeset:${name},value:v,conditions:${conditions},seen}`;
    return [
      `const seen=s.seen,known=s.memo&&${unit.call(recall, 's', question)};`,
      `if(known)return ${unit.call(relive, 's,known')};`,
      `const steps=s.steps++,r=${inner}(${this.argumentsOf('v', HERE, isImpure)});`,
      `if(s.memo&&s.steps-steps>${CHEAP})${unit.call(remember, 's', question, 'r')};`,
      'return r;',
    ].join('\n');
  }

  /** The qualifier, the types in order, and the validator. */
  private writeNode(node: Node): string {
    const { unit, facts, failed } = this;
    const { alternatives, validator } = node;
    const records = this.builds && facts.impure.has(node);
    const finish = (type: Alternative, result: string): string =>
      validator
        ? this.fromInterpreter(unit.call(validated, this.visit(type, 'v', HERE), result))
        : result;
    /** The failure `r` of a type, with its reason if this function records. */
    const explained = (type: Alternative): string =>
      records && !isImpureType(type, facts)
        ? unit.call(interpretType, this.visit(type, 'v', HERE))
        : 'r';

    const [first] = alternatives;
    const admitted = admissionOf('v', node.qualifier);
    const start = admitted ? `if(${admitted})return ${finish(first, this.passed('v'))};\n` : '';
    if (alternatives.length === 1) {
      // A value with changing getters may pass on being explained, and still needs its validator.
      const retry = explained(first) === 'r' ? '' : `if(r===${failed})r=${explained(first)};`;
      const result = `${this.isFailure('r')}?r:${finish(first, 'r')}`;
      return `${start}let r=${this.type(first, 'v', HERE)};${retry}return ${result};`;
    }
    const branches = alternatives.map((type) => ({
      types: [type],
      result: () => this.type(type, 'v', HERE),
      isLeaf: isLeafType(type),
      isImpure: isImpureType(type, facts),
      matched: finish(type, 'r'),
      tooDeep: explained(type),
    }));
    const unmatched = records
      ? unit.call(refusalOfUnion, unit.call(unionVisitOf, unit.ref(node), 'v,s,d'), 'refusals')
      : failed;
    return start + writeUnion(this, { branches, records, unmatched });
  }

  write(root: Node): string {
    const result = this.node(root, 'v', { depth: '0', parent: 'undefined', key: 'undefined' });
    for (const writeFunction of this.queue) this.unit.functions.push(writeFunction());
    return result;
  }
}

/** A guard gives a verdict, and a builder an `mvv` too. */
export type CodeKind = 'guard' | 'builder';

/**
 * Writes the functions for a tree into `unit`. Returns an expression for the result on `v`, which
 * also needs a `RunState` in `s` if the facts say so.
 */
export function generate(
  root: Node,
  facts: Facts,
  options: Options,
  unit: Unit,
  kind: CodeKind,
): string {
  return new Generator(unit, facts, options, kind === 'builder').write(root);
}
