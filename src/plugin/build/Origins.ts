import { existsSync, readFileSync } from 'node:fs';
import type { NodePath, types } from '@babel/core';
import type { Host } from '../Host';
import { isDependency, SCRIPT } from './modules';
import { entryNamedBy, mentionsPackage } from './peers';
import { isTypeWrapper, spellingOf, Script } from './syntax';

/** An entry of this package and the members taken from it, such as `['', 'config', 'enabled']`. */
export type ExportPath = readonly string[];

/** What a module of the user's hands on of ours: by name, and under `*` the entries that it hands on whole. */
type Reexports = ReadonlyMap<string, readonly ExportPath[]>;

function ownOrigin(specifier: string): ExportPath | undefined {
  const entry = entryNamedBy(specifier)?.entry;
  return entry === undefined ? entry : [entry.replace(/^\/slim/, '')];
}

/** Our default export is the same as the whole entry. */
const membersOf = (origin: ExportPath, keys: readonly string[]): ExportPath =>
  [...origin, ...keys].filter((key, i) => i !== 1 || key !== 'default');

const nameOf = (node: types.Node): string => spellingOf(node) as string;

/** The entry that an `import(…)` loads. */
function loadedBy(node: types.Node): ExportPath | undefined {
  const [source] =
    node.type === 'CallExpression' && node.callee.type === 'Import' ? node.arguments : [];
  return source?.type === 'StringLiteral' ? ownOrigin(source.value) : undefined;
}

/** Finds out which expressions of a module stand for something of this package. */
export class Origins {
  private constructor(private readonly barrels: ReadonlyMap<string, Reexports>) {}

  /** It follows an import into a module of the user's that hands on ours. */
  static async of({ program, file }: Script, host: Host): Promise<Origins> {
    const barrels = new Map<string, Reexports>();
    for (const statement of program.node.body) {
      if (statement.type !== 'ImportDeclaration' || ownOrigin(statement.source.value)) continue;
      const id = await host.resolve(statement.source.value, file);
      if (!id || isDependency(id) || !SCRIPT.test(id) || !existsSync(id)) continue;
      const code = readFileSync(id, 'utf8');
      if (mentionsPackage(code))
        barrels.set(
          statement.source.value,
          new Origins(new Map()).reexportsOf(new Script(code, id)),
        );
    }
    return new Origins(barrels);
  }

  private reexportsOf({ program }: Script): Reexports {
    const found = new Map<string, ExportPath[]>();
    const add = (name: string, origin: ExportPath | undefined): unknown =>
      found.set(name, [...(found.get(name) ?? []), ...(origin ? [origin] : [])]);
    for (const statement of program.get('body')) {
      const { node } = statement;
      if (node.type === 'ExportAllDeclaration') add('*', ownOrigin(node.source.value));
      if (statement.isExportDefaultDeclaration())
        add('default', this.of(statement.get('declaration')));
      if (node.type !== 'ExportNamedDeclaration') continue;
      for (const name of Object.keys(statement.getOuterBindingIdentifiers()))
        add(name, this.ofName(name, program));
      for (const specifier of node.specifiers) {
        const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : 'default';
        const origin = node.source
          ? this.imported(node.source.value, local)
          : this.ofName(local, program);
        add(nameOf(specifier.exported), origin);
      }
    }
    return found;
  }

  private imported(specifier: string, name: string): ExportPath | undefined {
    const own = ownOrigin(specifier);
    if (own) return membersOf(own, [name]);
    const barrel = this.barrels.get(specifier);
    // Of an entry that is handed on whole, only the name that matters most is told from the module's own.
    const isConfig =
      name === 'config' && !barrel?.has(name) && barrel?.get('*')?.some(([entry]) => entry === '');
    return barrel?.get(name)?.[0] ?? (isConfig ? ['', name] : undefined);
  }

  private ofName(name: string, { scope }: NodePath, depth = 0): ExportPath | undefined {
    const binding = scope.getBinding(name);
    if (binding?.constantViolations.length !== 0) return undefined;
    const { node, parent } = binding.path;
    if (parent.type === 'ImportDeclaration') {
      const { value } = parent.source;
      if (node.type === 'ImportNamespaceSpecifier') return ownOrigin(value);
      return this.imported(
        value,
        node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default',
      );
    }
    const taker =
      binding.kind === 'param' && binding.path.key === 0 && binding.path.parentPath?.parent;
    if (taker && taker.type === 'CallExpression' && taker.callee.type === 'MemberExpression') {
      // As in `import('rtv-ts').then((rtv) => …)`.
      const { object, property } = taker.callee;
      const entry =
        nameOf(property) === 'then' && taker.arguments[0] === parent ? loadedBy(object) : undefined;
      const keys = entry && keysTo(name, node);
      return keys && membersOf(entry as ExportPath, keys);
    }
    if (node.type !== 'VariableDeclarator' || !node.init) return undefined;
    const whole = this.of(binding.path.get('init') as NodePath, depth + 1);
    const keys = whole && keysTo(name, node.id);
    return keys && membersOf(whole as ExportPath, keys);
  }

  of(path: NodePath<types.Node | null | undefined>, depth = 0): ExportPath | undefined {
    const { node } = path;
    // Two constants may stand for each other.
    if (!node || depth > 20) return undefined;
    if (node.type === 'Identifier') return this.ofName(node.name, path as NodePath, depth);
    if (isTypeWrapper(node)) return this.of(path.get('expression') as NodePath, depth);
    if (node.type === 'AwaitExpression') return loadedBy(node.argument);
    if (node.type === 'CallExpression') {
      const [first] = node.arguments;
      const isRequire = spellingOf(node.callee) === 'require' && first?.type === 'StringLiteral';
      return isRequire ? ownOrigin(first.value) : undefined;
    }
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression')
      return undefined;
    const key = spellingOf(node.property, node);
    if (key === undefined) return undefined;
    const object = path.get('object') as NodePath;
    const declared = object.isIdentifier()
      ? path.scope.getBinding(object.node.name)?.path
      : undefined;
    if (declared?.isImportNamespaceSpecifier())
      return this.imported((declared.parent as types.ImportDeclaration).source.value, key);
    const outer = this.of(object, depth);
    return outer && membersOf(outer, [key]);
  }
}

/** The keys by which a pattern leads to one of its names. */
function keysTo(name: string, pattern: types.Node): string[] | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? [] : undefined;
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'ObjectProperty') continue;
    const [key, inner] = [spellingOf(property.key, property), keysTo(name, property.value)];
    if (key !== undefined && inner) return [key, ...inner];
  }
  return undefined;
}
