// A webpack loader that strips types, with a source map.
const { transformSync } = require('esbuild');

module.exports = function typeScriptLoader(source) {
  const settings = { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath };
  const { code, map } = transformSync(source, settings);
  this.callback(null, code, JSON.parse(map));
};
