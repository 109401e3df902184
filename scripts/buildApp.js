// Builds an app with the plugin, in each bundler, for the tests and the size report.
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { promisify } = require('node:util');

/** Each takes `@` for the folder `src`, and returns `{ code, map, warnings }`. */
const BUNDLERS = {
  async esbuild({ root, entry, plugin }) {
    const { outputFiles, warnings } = await require('esbuild').build({
      absWorkingDir: root,
      entryPoints: [entry],
      outdir: 'out',
      bundle: true,
      minify: true,
      format: 'esm',
      sourcemap: 'external',
      write: false,
      logLevel: 'silent',
      alias: { '@': './src' },
      plugins: plugin ? [plugin] : [],
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map: JSON.parse(map), warnings: warnings.map(({ text }) => text) };
  },

  async rollup({ root, entry, plugin }) {
    const extensions = ['.ts', '.js', '.mjs'];
    const warnings = [];
    const alias = {
      name: 'alias',
      resolveId(source, importer) {
        return source.startsWith('@/')
          ? this.resolve(join(root, 'src', source.slice(2)), importer)
          : null;
      },
    };
    const bundle = await require('rollup').rollup({
      input: entry,
      onwarn: ({ message }) => warnings.push(message),
      plugins: [
        plugin,
        alias,
        require('@rollup/plugin-node-resolve').nodeResolve({ browser: true, extensions }),
        require('@rollup/plugin-babel').babel({
          extensions: ['.ts'],
          babelHelpers: 'bundled',
          configFile: false,
          presets: [require.resolve('@babel/preset-typescript')],
        }),
        require('@rollup/plugin-terser')(),
      ],
    });
    const [{ code, map }] = (await bundle.generate({ format: 'es', sourcemap: 'hidden' })).output;
    return { code, map, warnings };
  },

  async vite({ root, entry, plugin, define }) {
    const { build, createLogger } = await import('vite');
    const warnings = [];
    const { output } = await build({
      root,
      define,
      configFile: false,
      customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
      resolve: { alias: { '@': join(root, 'src') } },
      plugins: [plugin],
      build: {
        write: false,
        sourcemap: 'hidden',
        modulePreload: false,
        rollupOptions: { input: entry },
      },
    });
    return { code: output[0].code, map: output[0].map, warnings };
  },

  async webpack({ root, entry, plugin }) {
    const path = join(root, 'out');
    const stats = await promisify(require('webpack'))({
      mode: 'production',
      context: root,
      entry,
      output: { path },
      devtool: 'hidden-source-map',
      resolve: { extensions: ['.ts', '.js'], alias: { '@': join(root, 'src') } },
      module: { rules: [{ test: /\.ts$/, loader: join(__dirname, 'typeScriptLoader.js') }] },
      plugins: [plugin],
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    if (errors.length > 0) throw new Error(errors[0].message);
    const [code, map] = ['main.js', 'main.js.map'].map((name) =>
      readFileSync(join(path, name), 'utf8'),
    );
    return { code, map: JSON.parse(map), warnings: warnings.map(({ message }) => message) };
  },
};

/** Builds `entry` with the plugin that is installed in `root`; with no `options`, without it. */
function buildApp({ bundler, root, entry, options, define }) {
  process.chdir(root);
  const plugin =
    options && createRequire(join(root, 'package.json'))('rtv-ts/plugin')[bundler](options);
  return BUNDLERS[bundler]({ root, entry: join(root, entry), plugin, define });
}

/** node scripts/buildApp.js <a list of builds, as JSON> <a file for their results> */
async function main([builds, file]) {
  const results = [];
  for (const build of JSON.parse(builds)) {
    const start = performance.now();
    const result = await buildApp(build).catch(({ message }) => ({ error: message }));
    results.push({ ...result, ms: performance.now() - start });
  }
  writeFileSync(file, JSON.stringify(results));
}

if (require.main === module) main(process.argv.slice(2));

module.exports = { BUNDLERS: Object.keys(BUNDLERS) };
