import type { Rule, Access } from '../result/Failure';
import { Fork } from '../run/state/Fork';
import type { Alternative, Node } from '../typeset/tree/Node';
import { isImpureType, isLeaf } from './analyze';
import { leafConditionOf } from './conditions';
import { interpretNode, interpretType, refusalOfMember, refusalOfRule } from './explain';
import { literal } from './literal';
import { HERE, type PlaceCode, type CodeWriter } from './CodeWriter';

/** A member of the value, as expressions. */
export interface MemberCode {
  readonly value: string;
  /** How the failure's path names it. */
  readonly step: Access;
  readonly key: string;
  readonly index?: string;
  /** What a validator gets as `parentKey`, if not `key`. */
  readonly parentKey?: string;
}

type StepCode = Pick<MemberCode, 'step'> & Partial<Pick<MemberCode, 'key' | 'index'>>;

/** The step to a typeset that gets the value itself. */
export const SELF: StepCode = { step: 'self' };

/** The statements of the function that checks `v` against one type. */
export class Body {
  readonly lines: string[] = [];
  readonly records: boolean;
  /** The variable of a fork that every way out must close. */
  private fork: string | undefined;

  constructor(
    readonly writer: CodeWriter,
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
    const result = this.records ? this.explained() : `(s.hasNoVerdict=true,${this.writer.failed})`;
    this.add(`if(${condition})${this.exit(result)}`);
  }

  enter(): void {
    if (this.writer.facts.tracksDepth) this.tooDeepIf(`d>=${this.writer.maxDepth}`);
  }

  /** An expression for how many more levels may be entered. */
  room(): string {
    return `${this.writer.maxDepth}-d`;
  }

  /** An expression for the interpreter's `Visit` of this type. */
  visit(): string {
    return this.writer.visit(this.type, 'v', HERE);
  }

  private explained(): string {
    const { unit, failed } = this.writer;
    return this.records ? unit.call(interpretType, this.visit()) : failed;
  }

  /** The result for breaking a rule. */
  refusal(rule: Rule, detail = 'undefined'): string {
    const { unit, failed } = this.writer;
    return this.records ? unit.call(refusalOfRule, this.visit(), literal(rule), detail) : failed;
  }

  /** The result when a typeset that this type holds has failed, as `inner`. */
  refusalAt({ step, key = 'undefined', index = '0' }: StepCode, inner: string): string {
    const { unit, failed } = this.writer;
    if (!this.records) return failed;
    const member = `{step:${literal(step)},key:${key},position:${index}}`;
    return unit.call(refusalOfMember, this.visit(), member, inner);
  }

  /** Opens a fork, if one value goes to several typesets here and anything is memoized. */
  openFork(): void {
    const { unit, facts } = this.writer;
    if (facts.memoized.size === 0) return;
    this.fork = unit.name();
    this.add(`const ${this.fork}=new ${unit.ref(Fork)}(s);`);
  }

  beginBranch(): void {
    if (this.fork) this.add(`${this.fork}.begin();`);
  }

  /** The node's result on `x`, with any failure recorded if this function records. */
  resultOf(node: Node, x: string, place: PlaceCode): string {
    const { unit, facts, failed } = this.writer;
    const result = this.writer.node(node, x, place);
    if (!this.records || facts.impure.has(node)) return result;
    const why = unit.call(interpretNode, unit.ref(node), x, 's', place.depth);
    return `((t=${result})!==${failed}?t:${why})`;
  }

  /** Checks `x` against a node, and leaves if it fails. Returns its `mvv`. */
  check(node: Node, x: string, place: PlaceCode, step: StepCode): string {
    const { writer } = this;
    if (!this.records && (!writer.builds || isLeaf(node))) {
      const test = writer.builds
        ? leafConditionOf(x, node, writer.unit)
        : writer.node(node, x, place);
      this.add(`if(!${test})${this.exit(writer.failed)}`);
      return x;
    }
    const mvv = writer.unit.name();
    this.add(`const ${mvv}=${this.resultOf(node, x, place)};`);
    this.add(`if(${writer.isFailure(mvv)})${this.exit(this.refusalAt(step, mvv))}`);
    return mvv;
  }

  /** Reads a member once and checks it. Returns its `mvv`. */
  member(node: Node, member: MemberCode): string {
    const { value, key, parentKey = key } = member;
    const x = this.writer.unit.name();
    this.add(`const ${x}=${value};`);
    return this.check(node, x, { depth: 'd+1', parent: 'v', key: parentKey }, member);
  }
}
