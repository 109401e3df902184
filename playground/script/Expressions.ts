import type * as Ast from '@babel/types';
import { recursive } from 'rtv-ts';
import { suggestion } from '../../src/lint/suggest';
import { isAnyObject } from '../../src/predicate/objects';
import type { Range } from '../Places';
import { CALLABLE, FUNCTION_ADDERS, type Names, TypesetUser } from './library';
import type { MemberRanges, ScriptText } from './ScriptText';
import { isFunction, rangeOf, ScriptFault } from './syntax';

export type Scope = ReadonlyMap<string, unknown>;

export interface Warning {
  readonly range: Range;
  readonly message: string;
}

export const LEFT_OUT = 'the playground runs no functions, so this one is left out';
const NO_FUNCTIONS = 'the playground runs no functions: remove this one, or try it in a program';
const NOT_TAKEN = 'the playground takes only literals, names and calls of the builders';
const NO_METHODS =
  'a typeset has no methods: write t.string({ min: 1 }) for a rule, and t.optional(…) for a wrapper';
const NOT_ZOD = 'z is Zod’s: write t, and see “Coming from other libraries” in the docs';

/** A few lines that each spread the one before twice would fill the memory. */
const MAX_SPREAD = 100_000;

const fault = (node: Ast.Node, message: string): ScriptFault =>
  new ScriptFault(rangeOf(node), message);

const openingOf = ({ start }: Ast.Node): Range => ({ from: start ?? 0, to: (start ?? 0) + 1 });

/** Works out the values of the few kinds of expression that typesets are written with. */
export class Expressions {
  readonly warnings: Warning[] = [];
  private spreadCount = 0;

  constructor(private readonly text: ScriptText) {}

  valueOf(node: Ast.Node, scope: Scope): unknown {
    switch (node.type) {
      case 'BooleanLiteral':
      case 'NumericLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'BigIntLiteral':
        return BigInt(node.value);
      case 'StringLiteral':
        return this.textOf(node, node.extra?.raw as string, node.value);
      case 'TemplateLiteral':
        if (node.expressions.length > 0) break;
        return this.textOf(node, node.quasis[0].value.raw, node.quasis[0].value.cooked);
      case 'RegExpLiteral':
        return this.attempt(node, () => new RegExp(node.pattern, node.flags));
      case 'UnaryExpression':
        return this.negated(node, scope);
      case 'BinaryExpression':
        return this.product(node, scope);
      case 'Identifier':
        return this.named(node, scope);
      case 'MemberExpression':
        return this.memberOf(this.valueOf(node.object, scope), node, scope);
      case 'ArrayExpression':
        return this.listOf(node, scope);
      case 'ObjectExpression':
        return this.objectOf(node, scope);
      case 'CallExpression':
        return this.resultOf(node, scope);
      case 'NewExpression':
        return this.dateOf(node, scope);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return this.valueOf(node.expression, scope);
    }
    throw fault(node, isFunction(node) ? NO_FUNCTIONS : NOT_TAKEN);
  }

  /** Only own keys are read, so no prototype or constructor is in reach. */
  memberOf(
    holder: unknown,
    node: Ast.MemberExpression | Ast.ObjectProperty,
    scope: Scope,
  ): unknown {
    const keyNode = node.type === 'MemberExpression' ? node.property : node.key;
    const key = this.keyOf(keyNode, node, scope);
    const hasKeys = typeof holder === 'object' && holder !== null;
    if (hasKeys && Object.hasOwn(holder, key)) return (holder as Names)[key];
    if (Array.isArray(holder) || !hasKeys) throw fault(keyNode, NO_METHODS);
    const hint = suggestion(key, Object.keys(holder));
    throw fault(keyNode, `there is no ${JSON.stringify(key)} here${hint}`);
  }

  private keyOf(key: Ast.Node, { computed }: { computed: boolean }, scope: Scope): string {
    if (key.type === 'Identifier' && !computed) return key.name;
    const value = this.valueOf(key, scope);
    if (typeof value === 'string' || typeof value === 'number') return `${value}`;
    throw fault(key, 'a key must be a string or a number');
  }

  private warn(node: Ast.Node, message: string): void {
    this.warnings.push({ range: rangeOf(node), message });
  }

  private attempt(node: Ast.Node, make: () => unknown): unknown {
    try {
      return make();
    } catch (error) {
      throw error instanceof ScriptFault ? error : fault(node, (error as Error).message);
    }
  }

  /** JavaScript reads `'\d'` as `'d'`, which ruins a pattern in silence. */
  private textOf(node: Ast.Node, raw: string, text: unknown): unknown {
    if (/\\[^'"`/bfnrtuvx0\n]/.test(raw.replaceAll('\\\\', '')))
      this.warn(node, 'in a string, write a backslash twice');
    return text;
  }

  private negated(node: Ast.UnaryExpression, scope: Scope): unknown {
    const value = this.valueOf(node.argument, scope);
    const isNumeric = typeof value === 'number' || typeof value === 'bigint';
    if (node.operator === '-' && isNumeric) return -value;
    throw fault(node, NOT_TAKEN);
  }

  /** As in `5 * 1024 ** 2`, for the size of a file. */
  private product(node: Ast.BinaryExpression, scope: Scope): number {
    const [left, right] = [this.valueOf(node.left, scope), this.valueOf(node.right, scope)];
    if (typeof left === 'number' && typeof right === 'number') {
      if (node.operator === '*') return left * right;
      if (node.operator === '**') return left ** right;
    }
    throw fault(node, NOT_TAKEN);
  }

  private named(node: Ast.Identifier, scope: Scope): unknown {
    const { name } = node;
    if (scope.has(name)) return scope.get(name);
    const hint = suggestion(name, [...scope.keys()]);
    throw fault(node, name === 'z' ? NOT_ZOD : `the playground does not know ${name}${hint}`);
  }

  private spread(node: Ast.SpreadElement, scope: Scope): object {
    const value = this.valueOf(node.argument, scope);
    if (!isAnyObject(value)) throw fault(node, 'only an object or a list can be spread');
    this.spreadCount += Object.keys(value).length;
    if (this.spreadCount > MAX_SPREAD) throw fault(node, 'this spreads too much to show');
    return value;
  }

  private itemsOf(node: Ast.Node, scope: Scope): unknown[] {
    if (node.type !== 'SpreadElement') return [this.valueOf(node, scope)];
    const items = this.spread(node, scope);
    if (Array.isArray(items)) return items;
    throw fault(node, 'only a list can be spread here');
  }

  private listOf(node: Ast.ArrayExpression, scope: Scope): unknown[] {
    const list: unknown[] = [];
    const members = new Map<string, MemberRanges>();
    for (const element of node.elements) {
      if (element === null) throw fault(node, 'this list has a comma too many');
      if (isFunction(element) && list.length > 0) {
        this.warn(element, LEFT_OUT);
        continue;
      }
      for (const item of this.itemsOf(element, scope)) {
        members.set(`${list.length}`, { value: rangeOf(element) });
        list.push(item);
      }
    }
    this.text.record(list, openingOf(node), members);
    return list;
  }

  private objectOf(node: Ast.ObjectExpression, scope: Scope): object {
    const entries = new Map<string, unknown>();
    const members = new Map<string, MemberRanges>();
    for (const property of node.properties) {
      if (property.type === 'ObjectMethod') throw fault(property, NO_FUNCTIONS);
      if (property.type === 'SpreadElement') {
        for (const [key, value] of Object.entries(this.spread(property, scope)))
          entries.set(key, value);
        continue;
      }
      const key = this.keyOf(property.key, property, scope);
      if (members.has(key)) this.warn(property.key, 'this key repeats, and the last wins');
      members.set(key, { key: rangeOf(property.key), value: rangeOf(property.value) });
      entries.set(key, this.valueOf(property.value, scope));
    }
    const object = Object.fromEntries(entries);
    this.text.record(object, openingOf(node), members);
    return object;
  }

  private dateOf(node: Ast.NewExpression, scope: Scope): Date {
    const { callee, arguments: args } = node;
    if (callee.type !== 'Identifier' || callee.name !== 'Date' || args.length > 1)
      throw fault(node, NOT_TAKEN);
    return args.length === 0 ? new Date() : new Date(this.valueOf(args[0], scope) as string);
  }

  private resultOf(node: Ast.CallExpression, scope: Scope): unknown {
    const callee = this.valueOf(node.callee, scope);
    const typesetAt =
      callee instanceof TypesetUser ? callee.typesetAt : FUNCTION_ADDERS.get(callee);
    if (typesetAt !== undefined) return this.typesetIn(node, typesetAt, callee, scope);
    if (!CALLABLE.has(callee)) throw fault(node.callee, 'only a builder can be called here');
    const args = node.arguments.flatMap((arg, i) =>
      callee === recursive && i === 0 ? [this.bodyOf(arg, scope)] : this.itemsOf(arg, scope),
    );
    const made = this.attempt(node.callee, () =>
      Reflect.apply(callee as () => unknown, undefined, args),
    );
    this.text.record(made, rangeOf(node.callee));
    return made;
  }

  /** The typeset among the arguments of a call that is not made. */
  private typesetIn(node: Ast.CallExpression, at: number, callee: unknown, scope: Scope): unknown {
    const typeset = node.arguments[at];
    if (typeset === undefined) throw fault(node.callee, 'this call lacks its typeset');
    if (FUNCTION_ADDERS.has(callee)) this.warn(node.callee, LEFT_OUT);
    else if (node.arguments.length > at + 1)
      this.warn(node.arguments[at + 1], 'the playground leaves out the options of a call');
    return this.valueOf(typeset, scope);
  }

  /** The `(self) => typeset` that `recursive` takes. */
  private bodyOf(node: Ast.Node, scope: Scope): (self: unknown) => unknown {
    if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement') {
      const [self] = node.params;
      if (self?.type === 'Identifier')
        return (ref) => this.valueOf(node.body, new Map(scope).set(self.name, ref));
    }
    throw fault(node, 'write this as (self) => typeset, with no block');
  }
}
