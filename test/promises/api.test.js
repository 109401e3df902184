// Every export is a promise. The snapshots may gain lines; a line that changes or goes is a break.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const manifest = require('../../package.json');
const { publicApi } = require('../support/publicApi');

const api = publicApi();
const entries = [...new Set(api.map(({ entry }) => entry))];

test.each(entries)('the declarations of %s', (name) => {
  const lines = api
    .filter(({ entry }) => entry === name)
    .map(({ name: exported, signature }) => `${exported}: ${signature}`);
  expect(lines.sort().join('\n')).toMatchSnapshot();
});

test.each(entries)('%s exports nothing at run time that it does not declare', (name) => {
  const declared = api.filter(({ entry }) => entry === name).map(({ name: exported }) => exported);
  expect(declared).toEqual(expect.arrayContaining(Object.keys(require(name))));
});

test('the options and arguments that each function takes', () => {
  const lines = api
    .filter(({ options }) => options.length > 0)
    .map(({ entry, name, options }) => `${entry} ${name}: ${options.join(', ')}`);
  expect(lines.sort().join('\n')).toMatchSnapshot();
});

test('the paths that can be imported', () => {
  expect(Object.keys(manifest.exports).join('\n')).toMatchSnapshot();
});

test('API.md names every export', () => {
  const reference = readFileSync(join(__dirname, '../../API.md'), 'utf8');
  expect(api.filter(({ name }) => !new RegExp(`\`${name}[\`(<.]`).test(reference))).toEqual([]);
});
