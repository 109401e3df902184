// Runs every code example in the docs. A line `expression; // => value` is an assertion, and so is
// `statement; // throws text`. A `ts` block must also compile.
const { spawnSync } = require('node:child_process');
const {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} = require('node:fs');
const { dirname, join } = require('node:path');
const ts = require('typescript');

const root = join(__dirname, '..');
const folder = join(root, 'build/docs');
const pages = [
  'README.md',
  'API.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(([, language, code], i) => ({
    language,
    code,
    name: `${page.replace(/\W/g, '-')}-${i + 1}`,
  })),
);
const programs = examples.filter(({ language }) => language === 'js' || language === 'ts');

function withAssertions(code) {
  return code
    .replace(
      /^( *)([^\s/].*);\s+\/\/ => (.*(?:\n *\/\/ {3}.*)*)$/gm,
      (_all, indent, expression, value) =>
        `${indent}expect(${expression}).toEqual(${value.replace(/^ *\/\//gm, '')});`,
    )
    .replace(
      /^( *)([^\s/].*);\s+\/\/ throws (.*)$/gm,
      (_all, indent, statement, text) =>
        `${indent}expect(() => ${statement}).toThrow(${JSON.stringify(text)});`,
    );
}

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
});

test.each(programs)('$name runs', async ({ code }) => {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const checked = withAssertions(code);
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  const { outputText } = ts.transpileModule(checked, { compilerOptions });
  const before = process.cwd();
  process.chdir(folder);
  try {
    await new Function('require', 'exports', 'expect', `return (async () => {${outputText}\n})()`)(
      require,
      {},
      expect,
    );
  } finally {
    process.chdir(before);
  }
});

test('the TypeScript examples compile', () => {
  const files = programs
    .filter(({ language }) => language === 'ts')
    .map(({ name, code }) => {
      writeFileSync(join(folder, `${name}.mts`), code);
      return `${name}.mts`;
    });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), '-p', folder],
    { encoding: 'utf8' },
  );
  expect([stdout, status, files.length > 0]).toEqual(['', 0, true]);
});

test('the other blocks are shell commands or plain text, and name scripts that exist', () => {
  const { scripts } = require('../package.json');
  for (const { language, code } of examples.filter((example) => !programs.includes(example))) {
    expect(['sh', 'text']).toContain(language);
    for (const [, script] of code.matchAll(/npm run ([\w:]+)/g))
      expect(scripts).toHaveProperty([script]);
  }
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(join(root, target))) return true;
      const slug = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replace(/ /g, '-');
      return (
        anchor &&
        !textOf(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
