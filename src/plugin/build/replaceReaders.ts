import { existsSync, readFileSync } from 'node:fs';
import type { NodePath, types } from '@babel/core';
import type { Host } from '../Host';
import { RUNTIME } from '../print/Printout';
import { type Evaluation, labelOf } from './evaluate';
import type { Origins } from './Origins';
import { babel, entryNamedBy, installedName } from './peers';
import { isTypeWrapper, spellingOf, markedPure, type Script } from './syntax';

type CallPath = NodePath<types.CallExpression>;

export function readerCallsIn({ program }: Script, origins: Origins): CallPath[] {
  const calls: CallPath[] = [];
  program.traverse({
    CallExpression(call) {
      const origin = origins.of(call.get('callee'))?.join(' ');
      if (origin === '/read reader' || origin === '/read compileReader') calls.push(call);
    },
  });
  return calls;
}

/** The name under which the module exports what a call returns. */
function exportNameOf(call: CallPath): string | undefined {
  const holder = call.findParent((path) => !isTypeWrapper(path)) as NodePath;
  if (holder.isExportDefaultDeclaration()) return 'default';
  if (!holder.isVariableDeclarator() || holder.node.id.type !== 'Identifier') return undefined;
  const { name } = holder.node.id;
  const binding = holder.scope.getBinding(name);
  if (binding?.constantViolations.length !== 0 || !binding.scope.path.isProgram()) return undefined;
  if (holder.parentPath.parentPath?.isExportNamedDeclaration()) return name;
  for (const { parent } of binding.referencePaths) {
    if (parent.type === 'ExportSpecifier') return spellingOf(parent.exported);
    if (parent.type === 'ExportDefaultDeclaration') return 'default';
  }
  return undefined;
}

/** Some bundlers, and every dev server, would load the planner for an import that nothing uses any more. */
function removeIdleImports(script: Script): void {
  const { scope } = script.refreshed().program;
  const isIdle = (node: types.Statement): boolean =>
    node.type === 'ImportDeclaration' &&
    entryNamedBy(node.source.value)?.entry === '/read' &&
    node.specifiers.every(({ local }) => scope.getBinding(local.name)?.referenced === false);
  for (const statement of script.program.get('body'))
    if (isIdle(statement.node)) statement.remove();
}

/** Where another tool has had the module first, its lines are no longer the user's. */
function describeCall(call: CallPath, { code, file }: Script): string {
  const isAsWritten = existsSync(file) && readFileSync(file, 'utf8') === code;
  if (isAsWritten) return `the reader on line ${call.node.loc?.start.line}`;
  const text = call.toString().replace(/\s+/g, ' ');
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
}

/** Puts printed code in place of `reader` in each call that has some, and warns of the others. */
export function replaceReaders(
  script: Script,
  calls: CallPath[],
  evaluation: Evaluation,
  host: Host,
): void {
  const { template, types: make } = babel();
  const { readers, virtual } = evaluation;
  let isPrinted = false;
  for (const call of calls) {
    const name = exportNameOf(call);
    const printed = name !== undefined && Object.hasOwn(readers, name) ? readers[name] : undefined;
    if (printed && 'code' in printed) {
      const callee = template.expression.ast(printed.code);
      call.replaceWith(markedPure(make.callExpression(callee, call.node.arguments)));
      isPrinted = true;
      continue;
    }
    const which = name === undefined ? describeCall(call, script) : `"${name}"`;
    const cause =
      printed?.cause ??
      (virtual
        ? `only the bundler can import "${virtual}"`
        : 'it is not itself an exported constant');
    host.warn(`${labelOf(script.file, host)}: ${which} is planned at run time, as ${cause}`);
  }
  if (!isPrinted) return;
  removeIdleImports(script);
  const source = make.stringLiteral(`${installedName}/plugin/runtime`);
  const specifier = make.importNamespaceSpecifier(make.identifier(RUNTIME));
  script.program.unshiftContainer('body', make.importDeclaration([specifier], source));
}
