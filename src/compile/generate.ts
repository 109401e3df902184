import type { Alternative, Node } from '../typeset/Node';
import { limitOf, MAX_DEPTH, type Options } from '../typeset/Options';
import { CHEAP, recall, remember } from '../validator/memo';
import { FAIL } from '../validator/Run';
import { type Facts, isDelegated, isImpureType, isLeaf, isLeafType } from './analyze';
import { admissionOf, conditionOf, leafConditionOf, objectKindOf } from './conditions';
import { writeType } from './emitters';
import { callValidator, explainType, refuseUnion } from './explain';
import { literal } from './literal';
import { writeUnion } from './union';
import type { Unit } from './Unit';
import { HERE, type Site, type Writer } from './Writer';

class Generator implements Writer {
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
    this.failed = builds ? unit.ref(FAIL) : 'false';
  }

  passed(mvv: string): string {
    return this.builds ? mvv : 'true';
  }

  isFailure(result: string): string {
    return this.builds ? `${result}===${this.failed}` : `!${result}`;
  }

  private decide(condition: string, x: string): string {
    return this.builds ? `(${condition}?${x}:${this.failed})` : condition;
  }

  private argumentsOf(x: string, { depth, parent, key }: Site, isImpure: boolean): string {
    if (!this.facts.usesState) return x;
    return isImpure ? `${x},s,${depth},${parent},${key}` : `${x},s,${depth}`;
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
    site: Site,
    isImpure: boolean,
    write: (name: string) => string,
  ): string {
    if (!this.names.has(subject)) this.names.set(subject, this.define(isImpure, write));
    return `${this.names.get(subject)}(${this.argumentsOf(x, site, isImpure)})`;
  }

  type(type: Alternative, x: string, site: Site): string {
    const { unit, facts } = this;
    if (isLeafType(type)) return this.decide(conditionOf(x, type, unit), x);
    if (isDelegated(type)) {
      const result = unit.call(explainType, unit.ref(type), this.argumentsOf(x, site, true));
      return this.builds ? result : `(${result}!==${unit.ref(FAIL)})`;
    }
    const isImpure = isImpureType(type, facts);
    const isLink = type.type === 'REF' || type.type === 'SCOPE';
    if (isLink && !(this.builds && isImpure)) return this.node(type.item as Node, x, site);
    return this.call(type, x, site, isImpure, () => writeType(this, type));
  }

  node(node: Node, x: string, site: Site): string {
    const { facts } = this;
    if (isLeaf(node)) return this.decide(leafConditionOf(x, node, this.unit), x);
    const isImpure = facts.impure.has(node);
    if (facts.memoized.has(node))
      return this.call(node, x, site, isImpure, (name) => this.writeMemo(node, name));
    if (node.validator || node.alternatives.length > 1) {
      return this.call(node, x, site, isImpure, () => this.writeNode(node));
    }
    const admitted = admissionOf(x, node.qualifier);
    const result = this.type(node.alternatives[0], x, site);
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
    const question = `s,${name},v,${isImpure ? '[d,p,k]' : '[d]'}`;
    return [
      `const known=s.memo&&${unit.call(recall, question)};if(known)return known.result;`,
      `const steps=s.steps++,seen=s.seen,r=${inner}(${this.argumentsOf('v', HERE, isImpure)});`,
      `if(s.memo&&s.steps-steps>${CHEAP})${unit.call(remember, question, 'seen,r', this.isFailure('r'))};`,
      'return r;',
    ].join('\n');
  }

  /** The qualifier, the types in order, and the validator. */
  private writeNode(node: Node): string {
    const { unit, facts, failed } = this;
    const { alternatives, validator } = node;
    const records = this.builds && facts.impure.has(node);
    const validated = (type: Alternative, result: string): string =>
      validator
        ? `(${unit.call(callValidator, unit.ref(type), 'v,s,d,p,k')}?${result}:${failed})`
        : result;
    const explained = (type: Alternative): string =>
      records && !isImpureType(type, facts)
        ? unit.call(explainType, unit.ref(type), 'v,s,d')
        : failed;

    const [first] = alternatives;
    const admitted = admissionOf('v', node.qualifier);
    const start = admitted ? `if(${admitted})return ${validated(first, this.passed('v'))};\n` : '';
    if (alternatives.length === 1) {
      // A value with changing getters may pass on being explained, and still needs its validator.
      const retry = explained(first) === failed ? '' : `if(r===${failed})r=${explained(first)};`;
      const result = `${this.isFailure('r')}?${failed}:${validated(first, 'r')}`;
      return `${start}let r=${this.type(first, 'v', HERE)};${retry}return ${result};`;
    }
    const branches = alternatives.map((type) => ({
      types: [type],
      result: () => this.type(type, 'v', HERE),
      isLeaf: isLeafType(type),
      isImpure: isImpureType(type, facts),
      matched: validated(type, 'r'),
      tooDeep: `(${explained(type)},${failed})`,
    }));
    const unmatched = records ? unit.call(refuseUnion, unit.ref(node), 'v,s,d,failures') : failed;
    return start + writeUnion(this, { branches, records, unmatched });
  }

  write(root: Node): string {
    const result = this.node(root, 'v', { depth: '0', parent: 'undefined', key: 'undefined' });
    for (const writeFunction of this.queue) this.unit.functions.push(writeFunction());
    return result;
  }
}

/**
 * Writes the functions for a tree into `unit`. Returns an expression for the result on `v`, which
 * also needs a `State` in `s` if the facts say so.
 */
export function generate(
  root: Node,
  facts: Facts,
  options: Options,
  unit: Unit,
  builds: boolean,
): string {
  return new Generator(unit, facts, options, builds).write(root);
}
