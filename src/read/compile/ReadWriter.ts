import { type Facts, isLeaf, isLeafType } from '../../compile/analyze';
import { allOf, boundTests, conditionOf, leafConditionOf } from '../../compile/conditions';
import { findDispatch } from '../../compile/dispatch';
import { hasLiteral, literal } from '../../compile/literal';
import { Unit } from '../../compile/Unit';
import { GRAMMAR } from '../../typeset/syntax/grammar';
import { typesBehind } from '../../typeset/tree/graph';
import { type Alternative, childrenOf, type Node } from '../../typeset/tree/Node';
import { MAX_PRESIZED } from '../../validator/valArray';
import { familyOf } from '../engine/copies';
import type { ReadSetup } from '../engine/ReadRun';
import { readDate } from '../input/dates';
import { readBigInt, readNumberText } from '../input/numbers';
import { isBlank, readBoolean, tidies, tidy } from '../input/scalars';

// Generated code takes only the common ways through a typeset. It leaves every other value, such as
// blank text or a form, to the engine, one member at a time, so it states few rules of its own.
//
// A function takes a value `v` at a depth `d`. It returns the output, or `REFUSED` if the read fails,
// or undefined to leave `v` to the engine.

export const REFUSED = /*#__PURE__*/ Symbol('refused');

/** The engine's output for a member, or `REFUSED`. */
export type Interpret = (node: Node, value: unknown, depth: number) => unknown;

export interface ReadWriterSetup {
  readonly setup: ReadSetup;
  readonly facts: Facts;
  readonly maxDepth: number;
  readonly interpret: Interpret;
}

/** The one type or typeset that gets a value which is there, if there is just one. */
function soleTypeOf(node: Node): Alternative | undefined {
  const present = node.alternatives.filter(({ type }) => type !== 'UNDEFINED');
  if (present.length !== 1) return undefined;
  const [only] = present;
  if (only.type === 'REF' || only.type === 'SCOPE') return soleTypeOf(only.item as Node);
  if (only.type !== 'ANY_OF' || only.rules.exclusive) return only;
  const branches = only.list.filter(({ source }) => source !== 'UNDEFINED');
  return branches.length === 1 ? soleTypeOf(branches[0]) : only;
}

/** A list that may be its own item needs to know what is around it, which only the engine does. */
function holdsItself(list: Alternative): boolean {
  const lists = new Set([list]);
  for (const each of lists) {
    for (const type of childrenOf(each).flatMap(typesBehind)) {
      if (type === list) return true;
      if (familyOf(type.type) === 'items') lists.add(type);
    }
  }
  return false;
}

function isPlainShape(type: Alternative): type is Alternative<'OBJECT' | 'PLAIN_OBJECT'> {
  if (type.type !== 'OBJECT' && type.type !== 'PLAIN_OBJECT') return false;
  const { rules, props } = type;
  return (
    rules.shape !== undefined &&
    !(rules.own || rules.$rest || rules.$names || rules.patterns) &&
    Object.keys(rules.shape).length === props.length &&
    props.every(([key]) => !(key in Object.prototype))
  );
}

function isExactText(type: Alternative): boolean {
  if (type.type === 'LITERAL') return type.rules.oneOf.every((one) => typeof one === 'string');
  return type.type === 'STRING' && !tidies(type.args);
}

export class ReadWriter {
  readonly unit = new Unit();
  private readonly names = new Map<Alternative, string | undefined>();
  private readonly queue: (() => string)[] = [];
  private readonly converts: boolean;
  private readonly refused = this.unit.ref(REFUSED);

  constructor(private readonly given: ReadWriterSetup) {
    this.converts = given.setup.steps.converts !== undefined;
  }

  /** An expression for the output of a node on the variable `x`, as its functions return it. */
  node(node: Node, x: string, depth: string): string {
    const type = soleTypeOf(node);
    if (type === undefined)
      return (
        this.call(
          this.union(
            node.alternatives[0],
            node.alternatives.map((each) => [each]),
          ),
          x,
          depth,
        ) ?? this.leaves(node, x)
      );
    return isLeafType(type)
      ? this.leaf(type, x)
      : (this.call(this.container(type), x, depth) ?? 'undefined');
  }

  private call(name: string | undefined, x: string, depth: string): string | undefined {
    return name && `${name}(${x},${depth})`;
  }

  /** A union of scalars takes a value that passes it as it is. */
  private leaves(node: Node, x: string): string {
    if (!isLeaf(node) || node.alternatives.some(({ args }) => tidies(args))) return 'undefined';
    return `(${this.isSettled(x)}&&${leafConditionOf(x, node, this.unit)}?${x}:undefined)`;
  }

  /** A condition: `x` is neither blank text nor an object, which the engine may have to settle first. */
  private isSettled(x: string): string {
    const isScalar = `(typeof ${x}!=="object"||${x}===null)`;
    return this.converts ? `${isScalar}&&!${this.unit.call(isBlank, x)}` : isScalar;
  }

  private leaf(type: Alternative, x: string): string {
    const { unit, converts } = this;
    const { kind } = GRAMMAR[type.type];
    const passing = (value: string): string =>
      `(t=${value},${conditionOf('t', type, unit)}?t:undefined)`;
    const fromText = (reading: string): string =>
      passing(converts ? `typeof ${x}==="string"?${reading}:${x}` : x);
    if (kind === 'number') return fromText(unit.call(readNumberText, x));
    if (kind === 'boolean') return fromText(unit.call(readBoolean, x));
    if (kind === 'bigint') return fromText(unit.call(readBigInt, x));
    if (type.type === 'DATE') {
      if (!converts) return passing(x);
      // What was just read is a valid date.
      const isInRange = allOf(['t!==undefined', ...boundTests('t.getTime()', type.rules)]);
      const read = unit.call(readDate, x, unit.ref(this.given.setup.zone));
      return `(typeof ${x}==="string"?(t=${read},${isInRange}?t:undefined):${passing(x)})`;
    }
    if (kind === 'string') {
      const text = tidies(type.args) ? unit.call(tidy, x, unit.ref(type.args)) : x;
      const isText = converts
        ? `typeof ${x}==="string"&&!${unit.call(isBlank, x)}`
        : `typeof ${x}==="string"`;
      return `(${isText}?${passing(text)}:undefined)`;
    }
    return `(${this.isSettled(x)}?${passing(x)}:undefined)`;
  }

  private define(type: Alternative, write: (() => string) | undefined): string | undefined {
    if (!this.names.has(type)) {
      const name = write && this.unit.name();
      this.names.set(type, name);
      if (write) this.queue.push(() => `function ${name}(v,d){let t;\n${write()}\n}`);
    }
    return this.names.get(type);
  }

  private container(type: Alternative): string | undefined {
    if (this.names.has(type)) return this.names.get(type);
    if (type.type === 'ANY_OF') {
      return type.rules.exclusive
        ? undefined
        : this.union(
            type,
            type.list.map(({ alternatives }) => alternatives),
          );
    }
    if (type.type === 'ARRAY' && type.item && !type.rules.unique && !holdsItself(type)) {
      return this.define(type, () => this.writeArray(type));
    }
    const strips = this.given.setup.steps.strips !== undefined;
    return this.define(
      type,
      strips && isPlainShape(type) ? () => this.writeShape(type) : undefined,
    );
  }

  /** A function for a union whose tag is text that nothing tidies, and that leaves just one branch. */
  private union(
    id: Alternative,
    branches: readonly (readonly Alternative[])[],
  ): string | undefined {
    const dispatch = findDispatch(branches, this.given.facts);
    if (dispatch === undefined || dispatch.others.length > 0) return undefined;
    const shapes = branches.map(([type, other]) =>
      other ? undefined : soleTypeOf({ ...type.node, alternatives: [type] }),
    );
    const tagOf = (shape: Alternative | undefined): Node | undefined =>
      shape?.props.find(([key]) => key === dispatch.key)?.[1];
    const isExact = (shape: Alternative | undefined): boolean =>
      tagOf(shape)?.alternatives.every(isExactText) === true;
    if (!shapes.every(isExact)) return undefined;

    const write = (): string => {
      const cases = dispatch.cases.flatMap(({ tags, branches: [index, other] }) => {
        const read =
          other === undefined && this.call(this.container(shapes[index] as Alternative), 'v', 'd');
        const texts = tags.filter((tag) => typeof tag === 'string' && !isBlank(tag));
        return read ? texts.map((tag) => `case ${literal(tag)}:return ${read};`) : [];
      });
      return `if(typeof v==="object"&&v!==null)switch(v[${literal(dispatch.key)}]){${cases.join('\n')}}`;
    };
    // The first alternative of a list has a function of its own, so the union goes by a copy of it.
    const union = this.unions.get(id) ?? { ...id };
    this.unions.set(id, union);
    return this.define(union, write);
  }

  private readonly unions = new Map<Alternative, Alternative>();

  /** What the engine makes of a value that never varies, if that can be written down. */
  private constant(node: Node, value: unknown): string | undefined {
    const output = this.given.interpret(node, value, 0);
    return output === REFUSED || hasLiteral(output) ? this.unit.ref(output) : undefined;
  }

  /** Statements that leave the output of a member in `y`, or return. */
  private member(node: Node, source: string, y: string): string {
    const { unit } = this;
    const slowly = unit.call(this.given.interpret, unit.ref(node), 'x', 'd+1');
    const known = [undefined, null, ''].flatMap((value) => {
      const output = this.constant(node, value);
      return output === undefined ? [] : `x===${literal(value)}?${output}:`;
    });
    // Only a function or the engine can refuse, and comparing a symbol with a number is slow.
    const quickly = this.node(node, 'x', 'd+1');
    const refusal = `if(${y}===${this.refused})return ${y};`;
    const isCall = /^\$\d+\(/.test(quickly);
    return `x=${source};let ${y}=${quickly};if(${y}===undefined){${y}=${known.join('')}${slowly};${refusal}}${isCall ? `else ${refusal}` : ''}`;
  }

  private writeArray(type: Alternative<'ARRAY'>): string {
    return [
      `if(!${conditionOf('v', type, this.unit)}||d>=${literal(this.given.maxDepth)})return;`,
      `let x;const n=v.length,list=n<${MAX_PRESIZED}?new Array(n):[];`,
      `for(let i=0;i<n;i++){${this.member(type.item as Node, 'v[i]', 'item')}list[i]=item}`,
      'return list;',
    ].join('\n');
  }

  private writeShape(type: Alternative<'OBJECT' | 'PLAIN_OBJECT'>): string {
    const { unit } = this;
    const isPlain = 'typeof v==="object"&&v!==null&&v.constructor===Object&&!Array.isArray(v)';
    const tests = allOf([
      isPlain,
      type.type === 'PLAIN_OBJECT' && conditionOf('v', type, unit),
      `d<${literal(this.given.maxDepth)}`,
    ]);
    const lines = [`if(!${tests})return;let x;`];
    if (type.rules.exact)
      lines.push(
        `for(const key in v)if(!${unit.isAmong(
          'key',
          type.props.map(([key]) => key),
        )})return;`,
      );

    const first: string[] = [];
    const later: string[] = [];
    for (const [name, node] of type.props) {
      const [key, y] = [literal(name), unit.name()];
      lines.push(this.member(node, `v[${key}]`, y));
      // A key that came with `undefined` keeps it, and one that was blank or absent is left out.
      if (this.given.interpret(node, undefined, 0) === undefined) {
        later.push(
          `if(${y}!==undefined||v[${key}]===undefined&&Object.hasOwn(v,${key}))object[${key}]=${y};`,
        );
      } else if (later.length > 0) later.push(`object[${key}]=${y};`);
      else first.push(`${key}:${y}`);
    }
    return [...lines, `const object={${first.join()}};`, ...later, 'return object;'].join('\n');
  }

  /** Writes the functions that have been named so far, and those that they name. */
  flush(): void {
    for (const write of this.queue) this.unit.functions.push(write());
    this.queue.length = 0;
  }
}
