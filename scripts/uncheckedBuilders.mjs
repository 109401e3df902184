import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { transformAsync } from '@babel/core';

const SUFFIX = '.unchecked.ts';
const MODULES = [
  'index',
  'choices',
  'containers',
  'functions',
  'logic',
  'rules',
  'scalars',
  'wrappers',
];

/** Where a module of the second build has its source. */
export const sourceOf = (id) => id.replace(SUFFIX, '.ts');

/** A Babel plugin that removes what only checks a builder's arguments. */
function withoutChecks({ types }) {
  const methodOf = ({ callee }) => callee?.property?.name ?? callee?.name ?? '';
  const isEmpty = (node) => node.type === 'BlockStatement' && node.body.length === 0;
  const isCheck = (node) =>
    (node.type === 'ThrowStatement' && methodOf(node.argument) === 'error') ||
    (node.type === 'ExpressionStatement' &&
      /^(?:expect|member$|assert)/.test(methodOf(node.expression))) ||
    (node.type === 'IfStatement' && !node.alternate && isEmpty(node.consequent)) ||
    (node.type === 'ForOfStatement' && isEmpty(node.body)) ||
    (node.type === 'TryStatement' && isEmpty(node.handler.body));
  return {
    visitor: {
      Statement: {
        exit(path) {
          if (!isCheck(path.node)) return;
          if (path.inList) path.remove();
          else path.replaceWith(types.blockStatement([]));
        },
      },
      CallExpression({ node }) {
        // The second argument says what kind each of the builder's arguments must be.
        if (node.callee.object?.name === 'call' && /^(?:args|options)$/.test(methodOf(node)))
          node.arguments.length = 1;
      },
      NewExpression({ node }) {
        if (node.callee.name === 'BuilderCall') node.callee = types.identifier('UncheckedCall');
      },
      Program(path) {
        const name = types.identifier('UncheckedCall');
        const source = types.stringLiteral('./UncheckedCall');
        path.unshiftContainer(
          'body',
          types.importDeclaration([types.importSpecifier(name, name)], source),
        );
      },
    },
  };
}

/** A Rollup plugin that builds the builders a second time, from the same source, with no checks. */
export const uncheckedBuilders = () => ({
  name: 'unchecked-builders',
  resolveId: {
    order: 'pre',
    handler(source, importer) {
      if (source.endsWith(SUFFIX)) return join(process.cwd(), source);
      const isSibling = importer?.endsWith(SUFFIX) && dirname(source) === '.';
      return isSibling && MODULES.includes(basename(source))
        ? join(dirname(importer), basename(source) + SUFFIX)
        : null;
    },
  },
  load: (id) => (id.endsWith(SUFFIX) ? readFileSync(sourceOf(id), 'utf8') : null),
  transform: {
    order: 'post',
    handler: (code, id) =>
      id.endsWith(SUFFIX)
        ? transformAsync(code, { configFile: false, sourceMaps: true, plugins: [withoutChecks] })
        : null,
  },
});
