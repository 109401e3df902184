const { relative, sep } = require('node:path');
const { babel, getBabelOutputPlugin } = require('@rollup/plugin-babel');
const commonjs = require('@rollup/plugin-commonjs');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const replace = require('@rollup/plugin-replace');
const terser = require('@rollup/plugin-terser');
const { version } = require('./package.json');

const SUBPATHS = [
  'builder',
  'codegen',
  'json-schema',
  'locales',
  'read',
  'template',
  'testing',
  'value',
];
const ENTRIES = {
  rtv: 'src/index.ts',
  ...Object.fromEntries(SUBPATHS.map((name) => [name, `src/${name}/index.ts`])),
};
/** The plugin has no slim build. Printed readers import the first two, and the others run only in Node. */
const PRINTED_ENTRIES = {
  'plugin-runtime': 'src/plugin/runtime/index.ts',
  'plugin-builder': 'src/builder/index.unchecked.ts',
};
const NODE_ENTRIES = {
  plugin: 'src/plugin/index.ts',
  'plugin-loader': 'src/plugin/loader.ts',
  'plugin-child': 'src/plugin/child/main.ts',
};
const extensions = ['.ts', '.js'];
const lodashLicence =
  '/*! Includes parts of lodash, (c) OpenJS Foundation and contributors, MIT licence */';

/** The package holds `src/` once, so that no map need repeat it. */
const SOURCE_MAPS = { sourcemap: true, sourcemapExcludeSources: true };

/** lodash's sources are not in the package, and tools warn of a map that points nowhere. */
const withoutLodashMap = () => ({
  name: 'without-lodash-map',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle).filter(({ name }) => name === 'lodash')) {
      delete bundle[chunk.sourcemapFileName];
      chunk.code = chunk.code.replace(/^\/\/# sourceMappingURL=.*\n?/m, '');
    }
  },
});

/** Terser may put the mark of a pure call before its `return`, where a user's Rollup warns of it. */
const withoutStrayMarks = () => ({
  name: 'without-stray-marks',
  generateBundle(_options, bundle) {
    const blank = (mark) => ' '.repeat(mark.length);
    for (const chunk of Object.values(bundle).filter(({ code }) => code))
      chunk.code = chunk.code.replace(/\/\* ?[@#]__PURE__ ?\*\/(?=\s*(?:return|throw)\b)/g, blank);
  },
});

/** Moves each function that is named only once to where it is used, which esbuild will not do. */
const condense = () =>
  terser({
    mangle: false,
    compress: {
      inline: false,
      reduce_funcs: false,
      passes: 2,
      lhs_constants: false,
      comparisons: false,
      ecma: 2022,
      unsafe_arrows: true,
    },
    format: {
      beautify: true,
      indent_level: 2,
      preserve_annotations: true,
      comments: /^!|__NO_SIDE_EFFECTS__/,
    },
  });

function chunkOf(id) {
  // lodash runs code as it loads. In a file of its own, a bundler can drop it whole.
  if (/[\\/]node_modules[\\/]lodash[\\/]|commonjsHelpers/.test(id)) return 'lodash';
  const [folder, file] = relative('src', id).split(sep);
  // `rtv-ts/value` is built on it too.
  if (folder === 'read' && file !== 'index.ts') return 'reading';
  if (folder === 'plugin' && file === 'runtime') return 'printed';
  if (folder === 'plugin' && /^(?:build|PluginOptions)/.test(file)) return 'building';
  return [...SUBPATHS, 'index.ts', 'plugin'].includes(folder) || id[0] === '\0'
    ? undefined
    : 'core';
}

const sourcePlugins = (babelPlugins = []) => [
  replace({
    preventAssignment: true,
    delimiters: ['', ''],
    values: {
      __VERSION__: version,
      // lodash's last resort for finding the global object would breach a content security policy.
      "Function('return this')()": 'globalThis',
    },
  }),
  nodeResolve({ extensions }),
  commonjs(),
  babel({ extensions, babelHelpers: 'bundled', include: 'src/**', plugins: babelPlugins }),
];

/** With `--configNodeOnly`, only what `require` loads is built, which is enough for the quick tests. */
module.exports = async ({ configNodeOnly } = {}) => {
  const { helperSources } = await import('./scripts/helperSources.mjs');
  const { nodeWrappers, rootWrapper } = await import('./scripts/entryPoints.mjs');
  const { pureClasses } = await import('./scripts/pureClasses.mjs');
  const { shortNames } = await import('./scripts/shortNames.mjs');
  const { arrows } = await import('./scripts/arrows.mjs');
  const { sourceOf, uncheckedBuilders } = await import('./scripts/uncheckedBuilders.mjs');
  const asArrows = getBabelOutputPlugin({ configFile: false, compact: false, plugins: [arrows] });
  const helpers = helperSources('src/codegen/helpers.ts', sourcePlugins());

  const configs = ['', '.slim'].flatMap((suffix) => {
    const shared = {
      external: [suffix ? /^lodash\// : /^node:/],
      plugins: [helpers, uncheckedBuilders(), ...sourcePlugins([pureClasses])],
      onwarn(warning) {
        throw new Error(warning.message);
      },
    };
    const modules = {
      ...SOURCE_MAPS,
      dir: 'dist',
      generatedCode: { preset: 'es2015', symbols: false },
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      banner: ({ name }) => (name === 'lodash' ? lodashLicence : ''),
      manualChunks: chunkOf,
      sourcemapPathTransform: sourceOf,
    };
    const umd = {
      ...SOURCE_MAPS,
      format: 'umd',
      name: 'rtvjs',
    };
    const cjs = {
      ...modules,
      format: 'cjs',
      entryFileNames: `[name]${suffix}.js`,
      chunkFileNames: `chunks/[name]${suffix}.js`,
      plugins: [nodeWrappers(suffix), withoutLodashMap()],
    };
    const smaller = [shortNames(), asArrows, condense(), withoutStrayMarks()];
    const es = {
      ...modules,
      format: 'es',
      entryFileNames: ({ name }) => `${name === 'rtv' ? 'chunks/index' : name}${suffix}.mjs`,
      chunkFileNames: `chunks/[name]${suffix}.mjs`,
      plugins: [rootWrapper(suffix), ...smaller, withoutLodashMap()],
    };
    // Each is one whole file: Next.js keeps all that one file imports from another, used or not.
    const whole = { ...es, manualChunks: undefined, plugins: smaller };
    const { locales, ...sharing } = ENTRIES;
    const builds = suffix
      ? [{ input: ENTRIES, output: [cjs, es] }]
      : [
          { input: { ...ENTRIES, ...PRINTED_ENTRIES, ...NODE_ENTRIES }, output: cjs },
          { input: sharing, output: es },
          ...Object.entries({ ...PRINTED_ENTRIES, locales }).map(([name, file]) => ({
            input: { [name]: file },
            output: whole,
          })),
        ];
    return [
      ...builds.map((build) => ({ ...shared, ...build })),
      {
        ...shared,
        input: ENTRIES.rtv,
        output: [
          { ...umd, file: `dist/rtv.umd${suffix}.dev.js` },
          { ...umd, file: `dist/rtv.umd${suffix}.js`, plugins: [terser()] },
        ],
      },
    ];
  });
  return configNodeOnly ? configs.slice(0, 1) : configs;
};
