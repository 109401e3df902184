import { transformSync } from '@babel/core';
import { rollup } from 'rollup';
import { parseAst } from 'rollup/parseAst';

const ID = 'helper-sources';

/** The names that a piece of syntax uses as variables. */
function identifiersIn(node, found = new Set()) {
  if (node?.type === 'Identifier') found.add(node.name);
  for (const [key, child] of Object.entries(node ?? {})) {
    const isMemberName = (key === 'property' || key === 'key') && !node.computed;
    if (typeof child === 'object' && !isMemberName) identifiersIn(child, found);
  }
  return found;
}

async function readSources(input, plugins) {
  const bundle = await rollup({ input, plugins });
  const { output } = await bundle.generate({ format: 'es' });
  const { code } = transformSync(output[0].code, {
    configFile: false,
    comments: false,
    compact: true,
  });
  const declarations = parseAst(code)
    .body.filter(({ type }) => type !== 'ExportNamedDeclaration')
    .map((node) => [(node.declarations?.[0] ?? node).id.name, node]);
  const names = declarations.map(([name]) => name);
  return Object.fromEntries(
    declarations.map(([name, node]) => {
      const mentioned = identifiersIn(node);
      const uses = names.filter((other) => other !== name && mentioned.has(other));
      return [name, { code: code.slice(node.start, node.end), uses }];
    }),
  );
}

/**
 * Provides the module `helper-sources`: the library's own helpers as text, for `toModule` to copy.
 * Reading them with `Function.prototype.toString` would break under a user's minifier.
 */
export function helperSources(input, plugins) {
  let sources;
  return {
    name: ID,
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      sources ??= await readSources(input, plugins);
      return `export default ${JSON.stringify(sources, null, 1)};`;
    },
  };
}
