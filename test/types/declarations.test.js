const { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { install, pack, root, run, scratch } = require('../support/project');

let folder, app;
beforeAll(() => {
  folder = scratch();
  app = install(join(folder, 'app'), pack(folder));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each([
  ['typescript5', 'commonjs', 'node10'],
  ['typescript5', 'module', 'nodenext'],
  ['typescript', 'commonjs', 'nodenext'],
  ['typescript', 'module', 'bundler'],
  ['typescript7', 'commonjs', 'nodenext'],
  ['typescript7', 'module', 'nodenext'],
])('%s emits declarations for generic wrappers (%s, %s)', (compiler, type, resolution) => {
  const project = join(app, `${compiler}-${type}`);
  mkdirSync(project);
  cpSync(join(__dirname, 'fixtures/library'), project, { recursive: true });
  cpSync(join(__dirname, 'fixtures/exact.ts'), join(project, 'exact.ts'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type }));
  const module = { node10: 'commonjs', nodenext: 'nodenext', bundler: 'esnext' }[resolution];
  const settings = `--strict --target es2022 --module ${module} --moduleResolution ${resolution}`;
  const tsc = (args) =>
    run(
      project,
      process.execPath,
      join(root, 'node_modules', compiler, 'bin/tsc'),
      ...`${settings} --skipDefaultLibCheck ${args}`.split(' '),
    );

  for (const name of ['library', 'reading']) {
    expect(tsc(`--declaration --emitDeclarationOnly --outDir out ${name}.ts`)).toBe('');
    const emitted = readFileSync(join(project, `out/${name}.d.ts`), 'utf8');
    expect(emitted).not.toMatch(/node_modules|dist\/|elided/);
  }
  expect(tsc('--noEmit consumer.ts')).toBe('');
});

test('rtv-ts/internal exports every type in typeset/static', () => {
  const entry = readFileSync(join(root, 'src/internal.ts'), 'utf8');
  const modules = join(root, 'src/typeset/static');
  for (const file of readdirSync(modules)) {
    expect(entry).toContain(`export type * from './typeset/static/${file.replace(/\.ts$/, '')}';`);
    expect(readFileSync(join(modules, file), 'utf8').match(/^(type|interface) \w+/gm)).toBeNull();
  }
});
