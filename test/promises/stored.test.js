// Typesets that users have stored keep their meaning. Add rows to the JSON files; never change one.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const rtv = require('rtv-ts');
const { compileReader, reader } = require('rtv-ts/read');
const { testTable } = require('../support/engines');
const storedReads = require('./stored-reads-1.json');
const stored = require('./stored-1.json');

const types = { multiple: (value, { of }) => value % of === 0 };
const evaluate = (sources) => sources.map((source) => (0, eval)(source));

testTable(
  stored.map(({ typeset, passes, fails, options }) => [
    typeset,
    evaluate(passes),
    evaluate(fails),
    { ...options, types },
  ]),
);

test.each(storedReads)('$typeset reads $input', ({ typeset, options, input, output, messages }) => {
  for (const makeReader of [reader, compileReader]) {
    const { value, issues } = makeReader(typeset, options).tryRead(input);
    expect(JSON.stringify(value)).toBe(JSON.stringify(output));
    expect(issues?.map(({ message }) => message)).toEqual(messages);
  }
});

test('they use every type and argument in API.md that JSON can hold', () => {
  const used = new Set();
  JSON.stringify(stored, (_key, part) => {
    if (typeof part === 'string') used.add(part);
    if (Array.isArray(part))
      part.forEach((type, i) =>
        Object.keys(part[i + 1] ?? {}).forEach((arg) => used.add(`${type}.${arg}`)),
      );
    return part;
  });
  const [, table] = readFileSync(join(__dirname, '../../API.md'), 'utf8').split(
    /^## Types$|^## Arguments$/m,
  );
  const names = (cell) => [...cell.matchAll(/`([\w$]+)`/g)].map(([, name]) => name);
  const documented = table.split('\n').flatMap((row) => {
    const [, typeCell = '', , argsCell = ''] = row.split(/(?<!\\)\|/);
    return names(typeCell).flatMap((type) => [
      type,
      ...names(argsCell).map((arg) => `${type}.${arg}`),
    ]);
  });
  expect(documented.filter((name) => !name.includes('.')).sort()).toEqual(rtv.types.$values.sort());
  expect(documented.filter((name) => !used.has(name)).sort()).toEqual([
    'CLASS_OBJECT.ctor',
    'INSTANCE',
    'INSTANCE.ctor',
    'SYMBOL.oneOf',
  ]);
});
