const { join } = require('node:path');
const { toModule } = require('rtv-ts/codegen');
const { BUDGETS } = require('../../scripts/budgets');
const { bundle, gzipped } = require('../../scripts/bundle');
const { against, table } = require('../report');
const { row } = require('../workloads');

const IMPORTS = [
  ['check', 'rtvjs', Infinity],
  ...BUDGETS.map(({ name, entry, bytes }) => [name, entry, bytes]),
];

module.exports = async () => {
  const rows = [];
  for (const [names, from, limit] of IMPORTS) {
    const source = `import { ${names} } from '${from}'; console.log(${names});`;
    const sizes = [];
    // Rollup's resolver cannot find a package from inside itself.
    const specifier = source.replace(
      /'rtv-ts(?:\/(.*))?'/,
      (_all, entry = 'rtv') => `'../dist/${entry}.mjs'`,
    );
    for (const bundler of ['rollup', 'esbuild'])
      sizes.push(gzipped(await bundle(bundler, specifier, join(__dirname, '../..'))));
    rows.push([
      `\`{ ${names} }\` from ${from}`,
      ...sizes.map((size) => against(size.toLocaleString('en-US'), size <= limit)),
    ]);
  }
  const guard = gzipped(
    toModule({ isRow: { ...row, name: 'STRING', city: 'STRING', rank: 'INT', open: 'BOOLEAN' } })
      .code,
  );
  const standalone = `A standalone guard for a ten-field object is ${against(`${guard} bytes`, guard < 1000)} gzipped, unminified.`;
  return {
    blocks: {
      size: `${table(['Bytes, minified and gzipped', 'Rollup', 'esbuild'], rows)}\n\n${standalone}`,
    },
  };
};
