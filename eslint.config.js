const js = require('@eslint/js');
const { createTypeScriptImportResolver } = require('eslint-import-resolver-typescript');
const importX = require('eslint-plugin-import-x');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** The folders of `src/`, lowest first. Each may import only from the rows above its own. */
const LAYERS = [
  ['predicate'],
  ['typeset'],
  ['result'],
  ['run'],
  ['validator'],
  ['impl'],
  ['api', 'compile', 'helpers', 'lint'],
  ['read'],
  ['builder', 'codegen', 'json-schema', 'locales', 'template', 'testing', 'value'],
  ['plugin'],
];

const zones = LAYERS.flatMap((layer, row) =>
  layer.map((folder) => ({
    target: `./src/${folder}`,
    from: './src',
    except: [folder, ...LAYERS.slice(0, row).flat()]
      .map((each) => `./${each}`)
      .concat('./internal.ts'),
    message: 'Imports point one way: see the architecture in CONTRIBUTING.md.',
  })),
);

const unused = ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }];

module.exports = [
  { ignores: ['dist/', 'build/', 'coverage/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: globals.node },
    rules: { 'no-unused-vars': unused },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.jest } },
  { files: ['test/browser/*.js'], languageOptions: { globals: globals.browser } },
  ...tseslint.configs.recommended.map((config) => ({ ...config, files: ['**/*.{ts,mts}'] })),
  {
    files: ['src/**/*.ts', 'playground/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': unused,
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      // A step of a value operation is a generator even when it needs no other.
      'require-yield': 'off',
    },
  },
  {
    // These exist to be compiled: they name values only for their types, and expect errors.
    files: ['test/types/fixtures/**/*.{ts,mts}'],
    rules: Object.fromEntries(
      [
        'ban-ts-comment',
        'no-empty-object-type',
        'no-explicit-any',
        'no-unused-expressions',
        'no-unused-vars',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
];
