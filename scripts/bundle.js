// Bundles a scrap of code as an app would, for the packaging tests and the size report.
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { promisify } = require('node:util');
const { gzipSync } = require('node:zlib');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const replace = require('@rollup/plugin-replace');
const terser = require('@rollup/plugin-terser');
const esbuild = require('esbuild');
const { rollup } = require('rollup');
const webpack = require('webpack');

const BUNDLERS = {
  async rollup(input, _folder, values) {
    const plugins = [
      replace({ preventAssignment: true, values }),
      nodeResolve({ browser: true }),
      terser(),
    ];
    const bundle = await rollup({ input, plugins, onwarn() {} });
    return (await bundle.generate({ format: 'es' })).output[0].code;
  },
  async esbuild(input, _folder, define) {
    const settings = {
      entryPoints: [input],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      define,
    };
    return (await esbuild.build(settings)).outputFiles[0].text;
  },
  async webpack(entry, path, values) {
    const settings = {
      mode: 'production',
      entry,
      output: { path },
      plugins: [new webpack.DefinePlugin(values)],
    };
    const stats = await promisify(webpack)(settings);
    if (stats.hasErrors()) throw new Error(stats.toString());
    return readFileSync(join(path, 'main.js'), 'utf8');
  },
};

/** The minified bundle of `source`, whose imports are resolved from `project`. */
async function bundle(bundler, source, project, replacements = {}) {
  const folder = mkdtempSync(join(project, 'bundle-'));
  try {
    writeFileSync(join(folder, 'app.mjs'), source);
    return await BUNDLERS[bundler](join(folder, 'app.mjs'), folder, replacements);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

if (require.main === module) {
  const [bundler, source, project, replacements] = JSON.parse(process.argv[2]);
  bundle(bundler, source, project, replacements).then((code) => process.stdout.write(code));
}

module.exports = { bundle, gzipped };
