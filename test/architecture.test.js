// ESLint forbids cycles of values between modules. It does not look at imports of types.
const { existsSync, readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const source = join(__dirname, '../src');

function importsOf(file) {
  const specifiers = [...readFileSync(file, 'utf8').matchAll(/ from '(\..*)';/g)];
  return specifiers
    .map(([, specifier]) => join(dirname(file), specifier))
    .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`));
}

test('no module leads back to itself, even through its types', () => {
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const cyclic = files.filter((name) => {
    const reached = new Set(importsOf(join(source, name)));
    for (const file of reached) for (const next of importsOf(file)) reached.add(next);
    return reached.has(join(source, name));
  });
  expect([files.length > 200, cyclic]).toEqual([true, []]);
});
