// ESLint forbids cycles of values between modules. It does not look at imports of types.
const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const typesetFolder = join(__dirname, '../src/typeset');

function importsOf(file) {
  const specifiers = [...readFileSync(file, 'utf8').matchAll(/ from '(\..*)';/g)];
  return specifiers
    .map(([, specifier]) => join(dirname(file), specifier))
    .map((path) => (path.endsWith('/rules') ? `${path}/index.ts` : `${path}.ts`));
}

test('no module of the language leads back to itself, even through its types', () => {
  const files = readdirSync(typesetFolder, { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const cyclic = files.filter((name) => {
    const reached = new Set(importsOf(join(typesetFolder, name)));
    for (const file of reached) for (const next of importsOf(file)) reached.add(next);
    return reached.has(join(typesetFolder, name));
  });
  expect([files.length > 20, cyclic]).toEqual([true, []]);
});
