const { buildSync } = require('esbuild');

/** Loads a package of ES modules, or some lines of exports, into Jest's sandbox, which has only `require`. */
function requireEsm(what) {
  const contents = Array.isArray(what) ? what.join('\n') : `export * from '${what}';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: __dirname },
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
