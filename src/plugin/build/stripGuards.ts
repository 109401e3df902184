import type { NodePath, types } from '@babel/core';
import type { Origins } from './Origins';
import { babel } from './peers';
import { outermostOf, type Script } from './syntax';

function isWrittenTo(path: NodePath): boolean {
  const { parent, key } = path;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'ObjectProperty') return path.parentPath?.parent.type === 'ObjectPattern';
  const isLeft = key === 'left' && /^(?:Assignment|For)/.test(parent.type);
  return (
    isLeft || /^(?:UpdateExpression|ArrayPattern|RestElement|ExportSpecifier)$/.test(parent.type)
  );
}

/** What a test comes to, if that is known and finding it out does nothing else. */
function truthOf(node: types.Node): boolean | undefined {
  if (node.type === 'BooleanLiteral') return node.value;
  const inner =
    node.type === 'UnaryExpression' && node.operator === '!' ? truthOf(node.argument) : undefined;
  return inner === undefined ? inner : !inner;
}

/** A `var` is declared even where it is never reached. */
function declaresVar(branch: NodePath<types.Node | null | undefined>): boolean {
  let declares = branch.isVariableDeclaration();
  if (branch.node)
    branch.traverse({
      Function: (inner) => inner.skip(),
      VariableDeclaration: ({ node }) => void (declares ||= node.kind === 'var'),
    });
  return declares;
}

function alwaysLeaves(node: types.Node | undefined): boolean {
  if (node?.type === 'BlockStatement') return alwaysLeaves(node.body.at(-1));
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(node?.type ?? '');
}

/** What follows `if (!config.enabled) return`. Code before it may use a name that it declares. */
function removeAfter(statement: NodePath): void {
  const start = statement.node.loc?.end.index ?? Infinity;
  const isUsedBefore = (name: string): boolean =>
    !!statement.scope
      .getBinding(name)
      ?.referencePaths.some(({ node }) => (node.loc?.start.index ?? 0) < start);
  const later = statement.getAllNextSiblings();
  const mayStay = later.some(
    (each) =>
      (each.isDeclaration() && Object.keys(each.getOuterBindingIdentifiers()).some(isUsedBefore)) ||
      (!each.isDeclaration() && declaresVar(each)),
  );
  if (!mayStay) later.forEach((each) => each.remove());
}

/** Makes each reading of `config.enabled` false, and removes the code that this rules out. */
export function stripGuards({ program }: Script, origins: Origins): void {
  const make = babel().types;
  const guards: NodePath[] = [];
  program.traverse({
    Expression(path) {
      const isReference = !path.isIdentifier() || path.isReferencedIdentifier();
      if (
        !isReference ||
        isWrittenTo(outermostOf(path)) ||
        origins.of(path)?.join('.') !== '.config.enabled'
      )
        return;
      guards.push(path);
      path.skip();
    },
  });
  for (const guard of guards) guard.replaceWith(make.booleanLiteral(false));

  program.traverse({
    LogicalExpression: {
      exit(path) {
        const { left, operator } = path.node;
        if (operator !== '??' && truthOf(left) === (operator === '||')) path.replaceWith(left);
      },
    },
    Conditional: {
      exit(path) {
        const truth = truthOf(path.node.test);
        const [kept, dropped] = truth
          ? (['consequent', 'alternate'] as const)
          : (['alternate', 'consequent'] as const);
        // As the callee of a call, a branch that is a member would gain a `this`.
        if (truth === undefined || path.key === 'callee' || declaresVar(path.get(dropped))) return;
        path.replaceWith(path.node[kept] ?? make.blockStatement([]));
        if (path.inList && alwaysLeaves(path.node)) removeAfter(path);
      },
    },
  });
}
