const { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');
const { gzipSync } = require('node:zlib');
const { BUDGETS } = require('../scripts/budgets');
const { copyAsRepository, install, pack, root, run, scratch } = require('./support/project');

const ENTRIES = {
  '': 'check',
  '/codegen': 'toModule',
  '/json-schema': 'toJsonSchema',
  '/builder': 'object',
  '/locales': 'de',
  '/plugin': 'vite',
  '/read': 'read',
  '/template': 'fromTemplate',
  '/testing': 'matchers',
  '/value': 'convert',
};
let folder, tarball, app;

const node = (cwd, source) => {
  const prelude =
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  writeFileSync(join(cwd, 'script.mjs'), prelude + source);
  return run(cwd, process.execPath, 'script.mjs').trim();
};
// In a process of its own, as the bundlers load modules in ways that Jest's sandbox does not allow.
const bundle = (bundler, source, replacements) =>
  run(
    root,
    process.execPath,
    'scripts/bundle.js',
    JSON.stringify([bundler, source, app, replacements ?? {}]),
  );

beforeAll(() => {
  folder = scratch();
  tarball = pack(folder);
  app = install(join(folder, 'app'), tarball);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Loads every path in `exports` that has code, by `import` and by `require`. The slim ones get lodash. */
function expectEveryEntryToLoad(project, name) {
  cpSync(join(root, 'node_modules/lodash'), join(project, 'node_modules/lodash'), {
    recursive: true,
  });
  const entries = Object.entries(require('../package.json').exports)
    .filter(([, conditions]) => conditions.require)
    .map(([path]) => path.replace('.', name));
  const source = `for (const entry of ${JSON.stringify(entries)}) {
      const [esm, cjs] = [await import(entry), require(entry)];
      const names = Object.keys(cjs);
      if (names.length > 0 && names.every((key) => esm[key] === cjs[key])) console.log(entry);
    }`;
  expect(entries.length).toBeGreaterThan(Object.keys(ENTRIES).length);
  expect(node(project, source).split('\n')).toEqual(entries);
}

test('every entry of the tarball loads', () => {
  expectEveryEntryToLoad(install(join(folder, 'entries'), tarball), 'rtv-ts');
});

test('source maps lead to sources in the package, and the playground is not in it', () => {
  const installed = join(app, 'node_modules/rtv-ts');
  const files = readdirSync(installed, { recursive: true }).map((file) => join(installed, file));
  const targets = files
    .filter((file) => /dist.*\.(m?js|ts)$/.test(file))
    .flatMap((file) => {
      const [, name] = /^\/\/# sourceMappingURL=(.*)$/m.exec(readFileSync(file, 'utf8')) ?? [];
      const { sources = [] } = name ? JSON.parse(readFileSync(join(dirname(file), name))) : {};
      return sources.map((source) => join(dirname(file), source));
    });
  expect(targets).toContain(join(installed, 'src/impl/check.ts'));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  expect(existsSync(join(installed, 'playground'))).toBe(false);
});

test('the docs in the package link only to files in it', () => {
  const installed = join(app, 'node_modules/rtv-ts');
  const targets = readdirSync(installed, { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .flatMap((page) => {
      const links = readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g);
      return Array.from(links, ([, file]) => join(dirname(page), file));
    });
  expect(targets).toContain('docs/guide.md');
  expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
});

test.each(['rtv.js', 'rtv.mjs', 'rtv.umd.js'])('a stack through %s names the source', (build) => {
  const path = join(app, 'node_modules/rtv-ts/dist', build);
  const load =
    build === 'rtv.mjs'
      ? `await import('${pathToFileURL(path)}')`
      : `require(${JSON.stringify(path)})`;
  const source = `process.setSourceMapsEnabled(true); const { check } = ${load};
    check(1, () => console.log(new Error().stack));`;
  const [, line] = /src\/impl\/callValidator\.ts:(\d+)/.exec(node(app, source));
  const lines = readFileSync(join(root, 'src/impl/callValidator.ts'), 'utf8').split('\n');
  expect(lines[line - 1]).toContain('validator(');
});

test('the tarball brings no dependency', () => {
  expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'rtv-ts',
  ]);
});

test.each(Object.entries(ENTRIES))(
  'import and require reach one instance of rtv-ts%s',
  (entry, name) => {
    const source = `import * as esm from 'rtv-ts${entry}'; const cjs = require('rtv-ts${entry}');
    console.log(esm.${name} !== undefined, Object.keys(cjs).every((key) => esm[key] === cjs[key]))`;
    expect(node(app, source)).toBe('true true');
  },
);

test('config is shared, there is a default export, and entries share the core', () => {
  const source = `import rtv, { check } from 'rtv-ts'; import { decode } from 'rtv-ts/value';
    require('rtv-ts').config.enabled = false;
    try { decode(1, 'STRING') } catch (error) { console.log(check(1, rtv.STRING).valid, error.constructor === rtv.RtvError) }`;
  expect(node(app, source)).toBe('true true');
});

test('the slim builds take lodash from the app', () => {
  const slim = install(join(folder, 'slim'), tarball);
  expect(() => node(slim, "require('rtv-ts/slim/value')")).toThrow("Cannot find module 'lodash/");
  cpSync(join(root, 'node_modules/lodash'), join(slim, 'node_modules/lodash'), { recursive: true });
  const source = `import { compile } from 'rtv-ts/slim'; import * as esm from 'rtv-ts/dist/rtv.esm.slim.js'; import { create } from 'rtv-ts/slim/value';
    console.log(compile === require('rtv-ts/slim').compile, compile('INT').is(1), esm.compile('INT').is(1), create(['INT', { default: 2 }]))`;
  expect(node(slim, source)).toBe('true true true 2');
});

test.each(['umd', 'umd.dev', 'umd.slim', 'umd.slim.dev'])(
  'rtv.%s.js sets the global rtvjs, with no process',
  (build) => {
    const page = vm.createContext(build.includes('slim') ? { _: require('lodash') } : {}, {
      codeGeneration: { strings: false },
    });
    vm.runInContext(
      readFileSync(join(app, `node_modules/rtv-ts/dist/rtv.${build}.js`), 'utf8'),
      page,
    );
    expect(
      vm.runInContext(
        'rtvjs.check({ a: 1 }, { a: rtvjs.STRING }).path + rtvjs.compile({ a: "INT" }).is({ a: 1 })',
        page,
      ),
    ).toBe('atrue');
  },
);

test('publint and attw find nothing', () => {
  expect(run(root, 'npx', 'publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  const { exports: paths } = require('../package.json');
  const entries = Object.keys(ENTRIES)
    .flatMap((entry) => [`.${entry}`, `./slim${entry}`])
    .filter((path) => path in paths);
  expect(run(root, 'npx', 'attw', tarball, '--entrypoints', ...entries)).toContain(
    'No problems found',
  );
});

test('a consumer that emits declarations can name every type', () => {
  const source = `import * as rtv from 'rtv-ts'; import { codecs, decode } from 'rtv-ts/value';
    import { withJsonSchema } from 'rtv-ts/json-schema'; import { fromRules } from 'rtv-ts/template';
    export const user = rtv.define({ id: [rtv.STRING, { brand: 'Id' }], at: [rtv.STRING, { codec: codecs.date }], any: rtv.ANY, n: [rtv.INT, (n, match, _t, context) => n > context.parent.min && match] });
    export const shapes = [rtv.partial(user), rtv.required(user), rtv.pick(user, ['id']), rtv.extend(user, { b: rtv.INT }), rtv.keyOf(user), rtv.recursive((self) => [self]), fromRules({})] as const;
    export const validator = withJsonSchema(rtv.compile({ user, json: [rtv.JSON, { deep: true }], map: [rtv.HASH_MAP, { $values: rtv.INT, deep: true }] }));
    export const results = [rtv.check(0, user), decode(0, user), rtv.lint(user), rtv.issues(0, user), rtv.fullyQualify(user), rtv.types] as const;`;
  for (const name of ['types.cts', 'types.mts']) writeFileSync(join(app, name), source);
  const flags =
    '--strict --declaration --emitDeclarationOnly --module nodenext --target es2022'.split(' ');
  expect(
    run(
      app,
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      ...flags,
      'types.cts',
      'types.mts',
    ),
  ).toBe('');
});

describe('bundles', () => {
  const guarded = (guard) => `import * as rtv from 'rtv-ts';
    export function save(todo) { ${guard} && rtv.verify(todo, { title: rtv.STRING, due: [rtv.EXPECTED, rtv.DATE] }); console.log(todo); }
    save(globalThis.todo);`;

  test.each([
    ['rollup', 'rtv.config.enabled'],
    ['esbuild', 'DO_TYPE_CHECKS'],
    ['webpack', 'DO_TYPE_CHECKS'],
  ])('%s keeps no byte of the library when %s is false', (bundler, guard) => {
    const stripped = bundle(bundler, guarded(guard), { [guard]: 'false' });
    const words = stripped
      .match(/\w{2,}/g)
      .filter((word) => !/^(use|strict|function|export|as)$/.test(word));
    expect(new Set([...words, 'save'])).toEqual(
      new Set(['console', 'log', 'globalThis', 'todo', 'save']),
    );
    expect(bundle(bundler, guarded(guard), { [guard]: 'true' })).toContain('Verification failed');
  });

  test.each(['rollup', 'esbuild', 'webpack'])(
    '%s keeps check within its budget, with no compiler or lodash',
    (bundler) => {
      const code = bundle(
        bundler,
        "import { check } from 'rtv-ts'; console.log(check(1, 'STRING').message);",
      );
      expect(gzipSync(code).length).toBeLessThanOrEqual(
        BUDGETS.find(({ name }) => name === 'check').bytes,
      );
      expect(code).not.toMatch(/new Function|Function\(|__lodash/);
      expect(node(app, code)).toMatch(/^Verification failed/);
    },
  );

  test.each(['rollup', 'esbuild', 'webpack'])(
    '%s drops typesets that only stripped checks use',
    (bundler) => {
      // esbuild reads the mark on a function only within its own file, so there the call needs one.
      const pure = bundler === 'esbuild' ? '/*#__PURE__*/' : '';
      const source = `import { ARRAY, define, extend, INT, partial, recursive, verify } from 'rtv-ts';
      import * as t from 'rtv-ts/builder';
      import { fromTemplate } from 'rtv-ts/template';
      const patch = ${pure} partial(${pure} extend(${pure} define({ id: INT }), { n: INT }));
      const tree = ${pure} recursive((self) => [ARRAY, { $: self }]);
      const open = ${pure} fromTemplate({ status: 'open' });
      const built = [${Object.keys(require('rtv-ts/builder')).map((name) => `${pure} t.${name}(INT)`)}];
      DO_TYPE_CHECKS && verify(globalThis.body, { patch, tree, open, built });
      console.log(1);`;
      expect(bundle(bundler, source, { DO_TYPE_CHECKS: 'false' }).length).toBeLessThan(60);
    },
  );

  test.each(BUDGETS)('$name weighs at most $bytes bytes', ({ name, entry, bytes }) => {
    const code = bundle('esbuild', `import { ${name} } from '${entry}'; console.log(${name});`);
    expect(gzipSync(code).length).toBeLessThanOrEqual(bytes);
  });
});

test('an RTV.js program runs on an install from a git URL, under the name rtvjs, and every entry loads', () => {
  const repository = join(folder, 'repository');
  copyAsRepository(repository);
  const legacy = install(join(folder, 'legacy'), `rtvjs@git+${pathToFileURL(repository)}`);
  const source = `import rtv, { STRING, verify } from 'rtvjs'; import * as all from 'rtvjs';
    console.log(verify({ a: 'x', b: 1 }, { a: STRING }).mvv, all.check(1, rtv.STRING) instanceof require('rtvjs').RtvError, typeof rtv.compile)`;
  expect(node(legacy, source)).toBe("{ a: 'x' } true function");
  expectEveryEntryToLoad(legacy, 'rtvjs');
}, 900_000);

test('npm start verifies the real payloads, refuses a damaged one, and reads a form', () => {
  expect(run(root, 'npm', 'start')).toMatch(
    /Verified \d+ real[^]*at \/pull_request\/head\/repo\/owner\/id[^]*Read a form[^]*quantity: 2[^]*items\.0\.quantity: /,
  );
});
