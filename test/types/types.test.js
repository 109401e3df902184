const { spawnSync } = require('node:child_process');
const { mkdirSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { toModule } = require('rtv-ts/codegen');

const root = join(__dirname, '../..');
const generated = join(root, 'build/types');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function writeLargeFixture() {
  const nest = (leaf, wrap) => times(10, () => 0).reduce(wrap, leaf);
  const cases = [
    [
      `{ ${times(200, (i) => `k${i}: ${i % 2 ? "['?', 'INT']" : "'STRING'"}`)} }`,
      `{ ${times(200, (i) => (i % 2 ? `k${i}?: number | null | undefined` : `k${i}: string`))} }`,
    ],
    [
      nest("'INT'", (inner) => `{ a: ['*', [${inner}]] }`),
      nest('number', (inner) => `{ a: (${inner})[] | null }`),
    ],
    [
      `[${times(50, (i) => `'OBJECT', { $: { kind: ['STRING', { oneOf: 'k${i}' }], v${i}: 'INT' } }`)}]`,
      times(50, (i) => `{ kind: 'k${i}'; v${i}: number }`).join(' | '),
    ],
    [
      `['ANY_OF', { $: [${times(50, (i) => `{ v${i}: 'INT' }`)}] }]`,
      times(50, (i) => `{ v${i}: number }`).join(' | '),
    ],
  ];
  const lines = cases.flatMap(([typeset, type], i) => [
    `const v${i} = parse(0, ${typeset});`,
    `same<typeof v${i}, ${type}>();`,
  ]);
  const imports = [
    "import { parse } from 'rtv-ts';",
    "import { same } from '../../test/types/fixtures/exact';",
  ];
  writeFileSync(join(generated, 'large.ts'), [...imports, ...lines].join('\n'));
}

function writeGuardFixture() {
  const self = ['REF', { name: 'tree' }];
  const { types } = toModule({
    isUser: {
      id: 'INT',
      'a"b': ['?', 'STRING', { oneOf: ['x', 'y'] }],
      at: ['TUPLE', { $: ['DATE', 'INT'], min: 1 }],
    },
    isTree: ['SCOPE', { $defs: { tree: { id: 'INT', kids: [self] } }, $: self }],
    isRest: [
      'JSON',
      { deep: true },
      'MAP',
      { $keys: 'BIGINT' },
      'HASH_MAP',
      { $values: 'INT', deep: true },
      'LITERAL',
      { oneOf: [{ a: [-1] }] },
    ],
  });
  writeFileSync(join(generated, 'guards.ts'), types);
  writeFileSync(
    join(generated, 'useGuards.ts'),
    `import { same } from '../../test/types/fixtures/exact';
    import { isTree, isUser } from './guards';
    declare const value: unknown;
    if (isUser(value)) same<typeof value, { id: number; 'a"b'?: 'x' | 'y' | null | undefined; at: [Date, number?] }>();
    if (isTree(value)) { const { id } = value.kids[0].kids[0]; same<typeof id, number>(); }`,
  );
}

beforeAll(() => {
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated, { recursive: true });
  writeLargeFixture();
  writeGuardFixture();
});

test.each([
  ['typescript5', 5],
  ['typescript', 6],
  ['typescript7', 7],
])('the consumer fixtures compile with %s', (name, major) => {
  const tsc = (...args) =>
    spawnSync(process.execPath, [join(root, 'node_modules', name, 'bin/tsc'), ...args], {
      encoding: 'utf8',
    });
  expect(tsc('--version').stdout).toMatch(`Version ${major}.`);
  for (const project of ['.', 'fixtures/lax', 'fixtures/bare']) {
    const { stdout, stderr, status } = tsc('-p', join(__dirname, project));
    expect(stdout + stderr).toBe('');
    expect(status).toBe(0);
  }
});
