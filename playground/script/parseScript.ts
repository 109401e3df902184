import type * as Ast from '@babel/types';
import { getOwn } from '../../src/predicate/objects';
import { type Parsed, problemOnLine } from '../Problem';
import { Expressions } from './Expressions';
import { GLOBALS, MODULES } from './library';
import { ScriptText } from './ScriptText';
import { rangeOf, ScriptFault, statementsOf } from './syntax';

/** Runs through the statements of a script. Its typeset is the last value that it gives. */
class Script {
  result: unknown;
  readonly expressions: Expressions;
  private readonly scope = new Map(Object.entries(GLOBALS));

  constructor(private readonly text: ScriptText) {
    this.expressions = new Expressions(text);
  }

  take(node: Ast.Node): void {
    switch (node.type) {
      case 'EmptyStatement':
      case 'TSTypeAliasDeclaration':
      case 'TSInterfaceDeclaration':
        return;
      case 'ImportDeclaration':
        return this.bindImports(node);
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return node.declaration ? this.take(node.declaration) : undefined;
      case 'VariableDeclaration':
        return node.declarations.forEach((each) => this.declare(each));
      case 'ExpressionStatement':
        return this.take(node.expression);
      case 'BlockStatement':
        throw new ScriptFault(rangeOf(node), 'give this a name, as in const typeset = { … }');
      default:
        this.result = this.expressions.valueOf(node, this.scope);
        this.text.startAt(this.result, rangeOf(node));
    }
  }

  /** A name that the page does not have is only a fault where it is used. */
  private bindImports({ source, specifiers }: Ast.ImportDeclaration): void {
    const names = getOwn(MODULES, source.value);
    for (const specifier of specifiers) {
      const imported = specifier.type === 'ImportSpecifier' && specifier.imported;
      const name = imported && (imported.type === 'Identifier' ? imported.name : imported.value);
      const value = names && name !== false ? getOwn(names, name) : names;
      if (value === undefined) this.scope.delete(specifier.local.name);
      else this.scope.set(specifier.local.name, value);
    }
  }

  private declare({ id, init }: Ast.VariableDeclarator): void {
    if (init && id.type === 'Identifier') {
      this.take(init);
      this.scope.set(id.name, this.result);
    } else if (init && id.type === 'ObjectPattern') {
      this.destructure(id, this.expressions.valueOf(init, this.scope));
    } else throw new ScriptFault(rangeOf(id), 'write this as const name = typeset');
  }

  private destructure({ properties }: Ast.ObjectPattern, holder: unknown): void {
    for (const property of properties) {
      if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier')
        throw new ScriptFault(rangeOf(property), 'the playground takes only plain names here');
      this.scope.set(property.value.name, this.expressions.memberOf(holder, property, this.scope));
    }
  }
}

/** Reads a typeset that is written in JavaScript or TypeScript. None of the text is ever run as code. */
export function parseScript(source: string): Parsed {
  const text = new ScriptText(source);
  const script = new Script(text);
  try {
    for (const statement of statementsOf(source)) script.take(statement);
  } catch (error) {
    if (!(error instanceof ScriptFault)) throw error;
    const problems = [problemOnLine(text, error.range, 'error', error.message)];
    return { data: undefined, text, problems };
  }
  const problems = script.expressions.warnings.map(({ range, message }) =>
    problemOnLine(text, range, 'warning', message),
  );
  return { data: script.result, text, problems };
}
