import type { Rule, Step } from '../result/Failure';
import type { Alternative, Node } from '../typeset/Node';
import { Fork } from '../validator/Fork';
import { isImpureType, isLeaf } from './analyze';
import { leafConditionOf } from './conditions';
import { explainNode, explainType, refuse, refuseAt } from './explain';
import { literal } from './literal';
import type { Site, Writer } from './Writer';

/** A member of the value, as expressions. */
export interface Member {
  readonly value: string;
  /** How the failure's path names it. */
  readonly step: Step;
  readonly key: string;
  readonly index?: string;
  /** What a validator gets as `parentKey`, if not `key`. */
  readonly parentKey?: string;
}

/** The statements of the function that checks `v` against one type. */
export class Body {
  readonly lines: string[] = [];
  readonly records: boolean;
  /** The variable of a fork that every way out must close. */
  private fork: string | undefined;

  constructor(
    readonly writer: Writer,
    readonly type: Alternative,
  ) {
    this.records = writer.builds && isImpureType(type, writer.facts);
  }

  add(line: string): void {
    this.lines.push(line);
  }

  /** Adds a line that only a builder needs. */
  build(line: string): void {
    if (this.writer.builds) this.add(line);
  }

  exit(result: string): string {
    return this.fork ? `return ${this.fork}.close(${result});` : `return ${result};`;
  }

  pass(mvv: string): void {
    this.add(this.exit(this.writer.passed(mvv)));
  }

  /** Fails unless `condition`. Only for before any member: the interpreter repeats that much. */
  require(condition: string): void {
    if (condition !== '(true)') this.add(`if(!${condition})${this.exit(this.explained())}`);
  }

  /** Fails as too deep if `condition`. Only for before any member. */
  tooDeepIf(condition: string): void {
    const result = this.records ? this.explained() : `(s.deepAt=s.count,${this.writer.failed})`;
    this.add(`if(${condition})${this.exit(result)}`);
  }

  enter(): void {
    if (this.writer.facts.tracksDepth) this.tooDeepIf(`d>=${this.writer.maxDepth}`);
  }

  /** An expression for how many more levels may be entered. */
  room(): string {
    return `${this.writer.maxDepth}-d`;
  }

  private explained(): string {
    const { unit, failed } = this.writer;
    return this.records ? unit.call(explainType, unit.ref(this.type), 'v,s,d,p,k') : failed;
  }

  /** The result for breaking a rule. */
  refusal(rule: Rule, detail = 'undefined'): string {
    const { unit, failed } = this.writer;
    return this.records
      ? unit.call(refuse, unit.ref(this.type), 'v,s', literal(rule), detail)
      : failed;
  }

  /** The result for the failure, just recorded, of a typeset that this type holds. */
  refusalAt(step: Step, key = 'undefined', index = '0'): string {
    const { unit, failed } = this.writer;
    if (!this.records) return failed;
    return unit.call(refuseAt, unit.ref(this.type), 'v,s', literal(step), key, index);
  }

  /** Opens a fork, if one value goes to several typesets here and anything is memoized. */
  openFork(): void {
    const { unit, facts } = this.writer;
    if (facts.memoized.size === 0) return;
    this.fork = unit.name();
    this.add(`const ${this.fork}=new ${unit.ref(Fork)}(s);`);
  }

  beginBranch(): void {
    if (this.fork) this.add(`${this.fork}.begin(true);`);
  }

  /** The node's result on `x`, with any failure recorded if this function records. */
  resultOf(node: Node, x: string, site: Site): string {
    const { unit, facts, failed } = this.writer;
    const result = this.writer.node(node, x, site);
    if (!this.records || facts.impure.has(node)) return result;
    const why = unit.call(explainNode, unit.ref(node), x, 's', site.depth);
    return `((t=${result})!==${failed}?t:${why})`;
  }

  /** Checks `x` against a node, leaving with `refusal` if it fails. Returns its `mvv`. */
  check(node: Node, x: string, site: Site, refusal: string): string {
    const { writer } = this;
    if (!this.records && (!writer.builds || isLeaf(node))) {
      const test = writer.builds
        ? leafConditionOf(x, node, writer.unit)
        : writer.node(node, x, site);
      this.add(`if(!${test})${this.exit(refusal)}`);
      return x;
    }
    const mvv = writer.unit.name();
    this.add(`const ${mvv}=${this.resultOf(node, x, site)};`);
    this.add(`if(${writer.isFailure(mvv)})${this.exit(refusal)}`);
    return mvv;
  }

  /** Reads a member once and checks it. Returns its `mvv`. */
  member(node: Node, { value, step, key, index, parentKey = key }: Member): string {
    const x = this.writer.unit.name();
    this.add(`const ${x}=${value};`);
    return this.check(
      node,
      x,
      { depth: 'd+1', parent: 'v', key: parentKey },
      this.refusalAt(step, key, index),
    );
  }
}
