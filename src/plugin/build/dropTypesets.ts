import type { NodePath, types } from '@babel/core';
import type { Origins } from './Origins';
import { babel, entryNamedBy } from './peers';
import { isTypeWrapper, spellingOf, markedPure, outermostOf, type Script } from './syntax';

// What only builds a typeset, a validator or a reader is marked as pure, so that it goes if nothing uses it.

/** By entry, the functions that only build. All the builders do. */
const MAKERS: Readonly<Record<string, string>> = {
  '': 'compile deepPartial define enumOf extend fullyQualify spellingOf omit partial pick recursive required',
  '/read': 'compileReader reader',
  '/template': 'fromRules fromTemplate',
  '/json-schema': 'fromJsonSchema fromOpenApi toJsonSchema toOpenApi withJsonSchema',
};

/** Built-ins that typesets are written with, and that only make a value. */
const BUILT_INS = /^(?:Date|Map|RegExp|Set|BigInt|Object\.(?:entries|fromEntries|keys|values))$/;

/** By the type of a node that does nothing itself, its parts. */
const INERT_PARTS: Readonly<Record<string, readonly string[]>> = {
  ArrayExpression: ['elements'],
  BinaryExpression: ['left', 'right'],
  ConditionalExpression: ['test', 'consequent', 'alternate'],
  LogicalExpression: ['left', 'right'],
  MemberExpression: ['object', 'property'],
  ObjectExpression: ['properties'],
  ObjectProperty: ['key', 'value'],
  SpreadElement: ['argument'],
  TemplateLiteral: ['expressions'],
};

function isMaker(call: NodePath, origins: Origins): boolean {
  const [entry, name, other] = origins.of(call.get('callee') as NodePath) ?? [];
  const builds = entry === '/builder' || MAKERS[entry]?.split(' ').includes(name);
  return !!builds && name !== undefined && other === undefined;
}

function isBuiltIn(callee: NodePath): boolean {
  const { node } = callee;
  const parts = node.type === 'MemberExpression' ? [node.object, node.property] : [node];
  const names = parts.map((part) => spellingOf(part));
  return BUILT_INS.test(names.join('.')) && !callee.scope.getBinding(names[0] as string);
}

/** Whether working out an expression has no effect but its value. */
function isInert(path: NodePath, origins: Origins): boolean {
  const { node } = path;
  const areInert = (...keys: readonly string[]): boolean =>
    keys
      .flatMap((key) => path.get(key) as NodePath | NodePath[])
      .every((part) => !part.node || isInert(part, origins));
  if (Object.hasOwn(INERT_PARTS, node.type)) return areInert(...INERT_PARTS[node.type]);
  if (isTypeWrapper(node)) return areInert('expression');
  if (node.type === 'UnaryExpression') return node.operator !== 'delete' && areInert('argument');
  if (node.type === 'ObjectMethod') return areInert('key');
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
    return path.isIdentifier() || path.isLiteral() || path.isFunction();
  const onlyMakes =
    isMaker(path, origins) || isBuiltIn(path.get('callee') as NodePath) || origins.of(path);
  return !!onlyMakes && areInert('arguments');
}

function mentionsUs(init: NodePath, origins: Origins): boolean {
  let mentions = origins.of(init) !== undefined;
  init.traverse({ ReferencedIdentifier: (name) => void (mentions ||= !!origins.of(name)) });
  return mentions;
}

/** `const { a, b: { c } } = x` as `[a, x.a]` and `[c, x.b.c]`. Undefined if it has a rest or a default. */
function spelledOut(
  pattern: types.Node,
  value: types.Expression,
): types.VariableDeclarator[] | undefined {
  const make = babel().types;
  if (pattern.type === 'Identifier') return [make.variableDeclarator(pattern, value)];
  if (pattern.type !== 'ObjectPattern') return undefined;
  const parts = pattern.properties.map((property) => {
    if (property.type !== 'ObjectProperty' || spellingOf(property.key, property) === undefined)
      return undefined;
    const key = make.cloneNode(property.key) as types.Expression;
    const member = make.memberExpression(make.cloneNode(value), key, key.type !== 'Identifier');
    return spelledOut(property.value, member);
  });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** A bundler can tell which members of a namespace are used, but not of a default export or a pattern. */
export function withEachMemberNamed(script: Script, origins: Origins): Script {
  const { program } = script;
  const make = babel().types;
  program.traverse({
    VariableDeclarator(path) {
      const { id, init } = path.node;
      if (
        id.type !== 'ObjectPattern' ||
        !init ||
        init.type === 'AwaitExpression' ||
        !origins.of(path.get('init'))
      )
        return;
      const declarators = spelledOut(id, init);
      if (!declarators?.length) return;
      const { declarations } = path.parent as types.VariableDeclaration;
      declarations.splice(declarations.indexOf(path.node), 1, ...declarators);
    },
  });
  program.node.body = program.node.body.flatMap((node) => {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return node;
    const [first, ...others] = node.specifiers;
    const isRoot = /^(?:\/slim)?$/.test(entryNamedBy(node.source.value)?.entry ?? '?');
    if (!isRoot || first?.type !== 'ImportDefaultSpecifier') return node;
    const whole = make.importDeclaration([make.importNamespaceSpecifier(first.local)], node.source);
    return others.length > 0 ? [whole, { ...node, specifiers: others }] : whole;
  });
  return script.refreshed();
}

/** Marks what only builds. A whole initial value is wrapped, as a bundler may see an effect in any part of it. */
export function dropTypesets({ program }: Script, origins: Origins): void {
  const make = babel().types;
  const typesets: NodePath[] = [];
  program.traverse({
    CallExpression(call) {
      // A mark before `reader(…).read(…)` would be taken for that of the read.
      const isFollowed = /^(?:object|callee|tag)$/.test(`${outermostOf(call).key}`);
      if (!isFollowed && isMaker(call, origins)) markedPure(call.node);
    },
    VariableDeclarator(path) {
      const init = path.get('init') as NodePath;
      const isPlain = path.get('id').isIdentifier() && init.node && !init.isFunction();
      if (
        isPlain &&
        path.scope.path.isProgram() &&
        isInert(init, origins) &&
        mentionsUs(init, origins)
      )
        typesets.push(init);
    },
    ExportDefaultDeclaration(path) {
      const value = path.get('declaration');
      if (
        value.isExpression() &&
        !value.isFunction() &&
        isInert(value, origins) &&
        mentionsUs(value, origins)
      )
        typesets.push(value);
    },
  });
  for (const init of typesets) {
    const wrapped = make.arrowFunctionExpression([], init.node as types.Expression);
    init.replaceWith(markedPure(make.callExpression(wrapped, [])));
  }
}
