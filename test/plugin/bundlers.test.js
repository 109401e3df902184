// Real builds, from the packed package.
const { readdirSync, readFileSync, rmSync } = require('node:fs');
const { SourceMap } = require('node:module');
const { join } = require('node:path');
const { gzipSync } = require('node:zlib');
const { BUNDLERS } = require('../../scripts/buildApp');
const { appIn, buildAll, write } = require('../support/apps');
const { run, scratch } = require('../support/project');

const HEAD =
  "import * as t from 'rtv-ts/builder'; import { compileReader, reader } from 'rtv-ts/read';";

const FILES = {
  'src/fields.ts': `import * as t from 'rtv-ts/builder';
    export const taken: string[] = [];
    export const name = t.refine(t.string({ trim: true }), (text) => !taken.includes(text), 'Taken');`,
  'src/user.rtv.ts': `${HEAD}
    import * as reading from 'rtv-ts/read';
    import { name } from '@/fields';
    export const user = reader(t.object({ name, age: t.int({ min: 18 }) }));
    const page = compileReader(t.int({ default: 1 }), { convert: true }) satisfies object;
    export { page as paging };
    export default reading.reader(t.array(t.boolean()));
    export function boom(): never { throw new Error('Boom'); }`,
  'src/reads.ts': `import { taken } from './fields';
    import flags, { boom, paging, user } from './user.rtv';
    import { checkout } from './checkout.rtv';
    taken.push('ada');
    const results = [user.tryRead({ name: ' ada', age: 3 }), paging.read('2'), flags.read([true])];
    const form = new URLSearchParams('name=Ada&items.3.quantity=1,5');
    console.log(JSON.stringify([...results, checkout.tryRead(form), paging.typeset]));
    globalThis.boom = globalThis.again = [boom, boom];`,

  'src/left.rtv.ts': `${HEAD}
    export const tags = reader(t.set(t.string()));
    export const born = reader(t.object({ year: t.int({ max: new Date().getFullYear() }) }));
    export const local = reader(t.date({ min: new Date(2020, 0, 1) }));
    export const nested = { id: reader(t.int()) };
    export const filtered = reader(t.int({ oneOf: [1, 5], min: 2 }));`,
  'src/left.ts': `import { born, filtered, nested, tags } from './left.rtv';
    console.log(tags.read(new Set('a')).size, born.read({ year: 1 }).year, nested.id.read(1), filtered.tryRead(1).valid);`,

  'src/forms/plain.ts': `${HEAD} export const id = reader(t.int());`,
  'src/included.ts': "import { id } from './forms/plain'; console.log(id.read(1));",
  'src/unchecked.ts': `import * as t from 'rtv-ts/builder';
    try { console.log(t.int({ min: Date.now(), max: 1 })); } catch (error) { console.log(error.message); }`,

  'src/schemas.ts': `import rtv, { compile } from 'rtv-ts'; import * as t from 'rtv-ts/builder';
    const { INT, types: { STRING } } = rtv;
    const inner = t.object({ a: t.string({ oneOf: Object.keys({ a: 1 }) }), at: t.date({ min: new Date(0) }) });
    export const outer = t.object({ b: t.array(inner), ...{ c: [rtv.OPTIONAL, INT] }, d: STRING });
    export const validator = compile(rtv.partial(outer));
    export const used = 'kept';`,
  'src/barrel.ts': "export * from 'rtv-ts'; export { default as lib } from 'rtv-ts';",
  'src/guards.ts': `import rtv, { config, config as settings, verify } from 'rtv-ts';
    import * as all from 'rtv-ts';
    import * as t from 'rtv-ts/builder';
    import { config as handedOn, lib } from './barrel';
    import { outer, used, validator } from '@/schemas';
    const { enabled } = rtv.config;
    const local = t.object({ n: t.int() });
    const body: unknown = globalThis.body;
    config.enabled && verify(body, outer);
    if (settings.enabled) validator.verify(body);
    !all.config.enabled || all.verify(body, local);
    enabled && body && rtv.verify(body, { a: rtv.STRING });
    handedOn.enabled ? verify(body, local) : 0;
    lib.config.enabled && verify(body, local);
    function save(): string { if (!config['enabled']) return used; verify(body, local); return ''; }
    console.log(save());`,
  'src/own.ts': "export * from 'rtv-ts'; export const config = { enabled: true };",
  'src/unguarded.ts': `import rtv from 'rtv-ts'; import { config } from './own';
    const id = rtv.compile({ id: rtv.INT });
    const other = { config };
    const started = rtv.compile(() => console.log('checked')).verify(1);
    (rtv.config.enabled as boolean) = true;
    console.log(id.is({ id: 1 }), rtv.check(1, rtv.STRING).valid, other.config.enabled && config.enabled, rtv.config.enabled);`,
};

let folder, app;

beforeAll(() => {
  folder = scratch();
  app = appIn(folder);
  write(app, FILES);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function outputOf({ code, error }, prelude = '') {
  expect(error).toBeUndefined();
  write(app, { 'run.mjs': prelude + code });
  return run(app, process.execPath, '--disallow-code-generation-from-strings', 'run.mjs').trim();
}

describe.each(BUNDLERS)('%s', (bundler) => {
  const BUILDS = {
    reads: { entry: 'src/reads.ts', options: {} },
    planned: { entry: 'src/reads.ts' },
    checkout: { entry: 'src/main.ts', options: {} },
    left: { entry: 'src/left.ts', options: {} },
    included: { entry: 'src/included.ts', options: { include: 'src/forms' } },
    unchecked: { entry: 'src/unchecked.ts', options: {} },
    guards: {
      entry: 'src/guards.ts',
      options: { strip: true },
      define: { 'rtv.config.enabled': 'false' },
    },
    unguarded: { entry: 'src/unguarded.ts', options: { strip: true } },
  };
  let built;
  beforeAll(() => {
    const results = buildAll(
      app,
      Object.values(BUILDS).map((build) => ({ bundler, ...build })),
    );
    built = Object.fromEntries(Object.keys(BUILDS).map((name, i) => [name, results[i]]));
  });

  test('prints each exported reader, which reads the same and sees its closures', () => {
    expect(outputOf(built.reads)).toBe(outputOf(built.planned));
    expect(outputOf(built.reads)).toMatch(/Taken.*"items",3,"quantity"/);
    expect(built.reads.warnings).toEqual([]);
    expect(built.planned.code).toMatch(/takes no argument/);
    expect(built.reads.code).not.toMatch(/takes no argument|min is greater than max/);
  });

  test('keeps the checkout form small', () => {
    expect(gzipSync(built.checkout.code).length).toBeLessThan(16_500);
  });

  test('maps the bundle to the TypeScript source', () => {
    const lines = built.reads.code.split('\n');
    const line = lines.findIndex((text) => text.includes('Boom'));
    const place = new SourceMap(built.reads.map).findEntry(line, lines[line].indexOf('Boom'));
    expect(place).toMatchObject({
      originalSource: expect.stringMatching(/user\.rtv\.ts$/),
      originalLine: 7,
    });
  });

  test('leaves to run time what it cannot print, and names the file, the export and the cause', () => {
    expect(outputOf(built.left)).toBe('1 1 1 false');
    expect(built.left.warnings).toHaveLength(4);
    expect(built.left.warnings).toEqual(
      expect.arrayContaining([
        expect.stringContaining('src/left.rtv.ts: "tags" is planned at run time, as it has a SET'),
        expect.stringMatching(/"born" .* at "\/1\/\$\/year\/1\/max" differs from one run/),
        expect.stringMatching(/"local" .* differs from one run/),
        expect.stringMatching(
          /(the reader on line \d+|`reader\(.*`) .* not itself an exported constant/,
        ),
      ]),
    );
  });

  test('prints the modules that the option include names', () => {
    expect(outputOf(built.included)).toBe('1');
    expect(built.included.code.length).toBeLessThan(20_000);
  });

  test('keeps the checks of builders that it has not run', () => {
    expect(outputOf(built.unchecked)).toMatch(/min is greater than max/);
  });

  test('strips every guarded check, with all that only those use', () => {
    expect(outputOf(built.guards)).toBe('kept');
    expect(built.guards.code.length).toBeLessThan(200);
  });

  test('strips nothing else', () => {
    expect(outputOf(built.unguarded)).toBe('checked\ntrue false true false');
  });
});

test.each([
  ['throws', "throw new Error('No database');", 'it threw Error: No database'],
  ['has a wrong argument', 't.int({ min: 2, max: 1 });', 'min is greater than max'],
  ['never ends', 'for (;;);', 'it did not finish loading within 5 seconds'],
  ['ends the process', 'process.exit();', 'it ended the process'],
])('a module that %s fails the build, and the next build works', (_name, statement, reason) => {
  write(app, { 'src/bad.rtv.js': `${HEAD} export const id = reader(t.int()); ${statement}` });
  const builds = ['src/bad.rtv.js', 'src/forms/plain.ts'].map((entry) => ({
    bundler: 'rollup',
    entry,
    options: { include: [entry] },
  }));
  const [bad, good] = buildAll(app, builds);
  rmSync(join(app, 'src/bad.rtv.js'));
  expect(bad.error).toContain('rtv-ts/plugin could not run src/bad.rtv.js: ');
  expect(bad.error).toContain(reason);
  expect(good.error).toBeUndefined();
});

test('a guard after a dynamic import is stripped, and either syntax for decorators is kept', () => {
  const guard = 'rtv.config.enabled && rtv.verify(1, rtv.STRING)';
  write(app, {
    'late.ts': `const rtv = await import('rtv-ts'); ${guard};
      await import('rtv-ts').then(({ default: rtv }) => ${guard});
      const mark = () => {}; export @mark class A { accessor n = 1; }`,
  });
  const [{ code }] = buildAll(app, [
    { bundler: 'esbuild', entry: 'late.ts', options: { strip: true } },
  ]);
  expect(code).toContain('accessor');
  expect(code).not.toMatch(/verify\(1/);
});

test('what only Vite can import leaves a reader to run time, and an asset does no harm', () => {
  write(app, {
    'icon.svg': '<svg/>',
    'glob.rtv.ts': `${HEAD} export const name = reader(t.enum(Object.keys(import.meta.glob('./*.svg'))));`,
    'asset.rtv.ts': `${HEAD} import icon from './icon.svg'; console.log(icon.slice(1)); export const id = reader(t.int());`,
  });
  const builds = ['glob.rtv.ts', 'asset.rtv.ts'].map((entry) => ({
    bundler: 'vite',
    entry,
    options: {},
  }));
  expect(buildAll(app, builds).map(({ warnings }) => warnings)).toEqual([
    [expect.stringContaining('only the bundler can import "import.meta.glob"')],
    [],
  ]);
});

test('a module is run again only once something that it imports has changed', () => {
  const log = join(app, 'runs.log');
  write(app, {
    'limit.ts': 'export const limit = 1;',
    'counted.rtv.ts': `${HEAD} import { limit } from './limit';
      globalThis.__rtvRequire?.('node:fs').appendFileSync(${JSON.stringify(log)}, '.');
      export const id = reader(t.int({ max: limit }));`,
  });
  const runsAfterBuild = () => {
    buildAll(app, [{ bundler: 'esbuild', entry: 'counted.rtv.ts', options: {} }]);
    return readFileSync(log, 'utf8').length;
  };
  expect([runsAfterBuild(), runsAfterBuild()]).toEqual([2, 2]);
  write(app, { 'limit.ts': 'export const limit = 2;' });
  expect(runsAfterBuild()).toBe(4);
  expect(readdirSync(join(app, 'node_modules/.cache/rtv-ts')).length).toBeGreaterThan(1);
});

test('each build in one process runs a module with the variables of its time', () => {
  write(app, {
    'most.rtv.ts': `${HEAD} export const id = reader(t.int({ max: Number(process.env.MOST) }));`,
    'most.ts': "import { id } from './most.rtv'; console.log(id.tryRead(7).valid);",
    'twice.cjs': `(async () => {
      for (process.env.MOST of [5, 9])
        await require('esbuild').build({ entryPoints: ['most.ts'], bundle: true, outfile: 'most.cjs',
          plugins: [require('rtv-ts/plugin').esbuild()] });
      require('./most.cjs');
    })();`,
  });
  expect(run(app, process.execPath, 'twice.cjs').trim()).toBe('true');
});

test('a warning names the place of what cannot be printed', () => {
  write(app, {
    'deep.rtv.ts': `${HEAD} export const post = reader({ meta: { tags: t.set(t.int()) } });`,
  });
  const [{ warnings }] = buildAll(app, [{ bundler: 'esbuild', entry: 'deep.rtv.ts', options: {} }]);
  expect(warnings).toEqual([expect.stringContaining('as it has a SET, at "/meta/tags"')]);
});

test('a missing peer and a wrong option are named', () => {
  rmSync(join(app, 'node_modules/@babel/core'));
  const [{ error }] = buildAll(app, [{ bundler: 'rollup', entry: 'src/main.ts', options: {} }]);
  expect(error).toContain('rtv-ts/plugin needs @babel/core. Run: npm install');
  expect(() => require('rtv-ts/plugin').vite({ stirp: true })).toThrow('has no option "stirp"');
  expect(() => require('rtv-ts/plugin').vite({ include: 'forms/*.ts' })).toThrow('is a glob');
});
