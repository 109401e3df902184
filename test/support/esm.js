const { buildSync } = require('esbuild');

/** Loads a package that has only ES modules into Jest's sandbox, which has only `require`. */
function requireEsm(name) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from '${name}';`, resolveDir: __dirname },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, require);
  return module.exports;
}

module.exports = { requireEsm };
