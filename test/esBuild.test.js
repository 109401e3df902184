// The ES build has short names for internal members, and all the other tests load Node's build.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { inspect } = require('node:util');
const { caseFor } = require('../scripts/compare/cases');
const { entriesOf, outcomeOf } = require('../scripts/compare/entries');
const { requireEsm } = require('./support/esm');
const { asText, damaged, formGenerator } = require('./support/forms');
const { forAll } = require('./support/random');

const root = join(__dirname, '..');
const NAMES = ['rtv', 'codegen', 'json-schema', 'template', 'value', 'read'];
const modules = requireEsm(
  NAMES.map((name, i) => `export * as e${i} from '../../dist/${name}.mjs';`),
);
const es = entriesOf((name) => modules[`e${NAMES.indexOf(name)}`]);
const node = entriesOf((name) => require(`../dist/${name}.js`));

function expectAlike(each, names) {
  const textOf = (entry) =>
    inspect(outcomeOf(entry, each), { depth: 30 })
      .replace(/\n +at .*/g, '')
      // Jest's hooks number each promise.
      .replace(/(?<=async_id_symbol\)\]: )\d+/g, '');
  for (const name of names) expect([name, textOf(es[name])]).toEqual([name, textOf(node[name])]);
}

test('every entry gives what it does in Node', () => {
  expect(Object.keys(es).length).toBeGreaterThan(30);
  forAll(150, 41, (dice) => expectAlike(caseFor(dice, { reads: true }), Object.keys(node)));
});

test('forms are read as they are in Node', () => {
  forAll(200, 42, (dice) => {
    const { typeset, make } = formGenerator(dice);
    const each = { typeset, value: asText(damaged(make(), dice)), options: { convert: true } };
    expectAlike(each, ['reader', 'compileReader']);
  });
});

test('no public name is shortened', () => {
  const text = (file) => readFileSync(join(root, file), 'utf8');
  const shortened = /INTERNAL_NAMES = `([^`]+)`/
    .exec(text('scripts/shortNames.mjs'))[1]
    .match(/\w+/g);
  const api = text('test/promises/__snapshots__/api.test.js.snap');
  const options = api.match(/(?<=^rtv-ts\S* \w+: ).*/gm).flatMap((list) => list.split(', '));
  const members = [...api.match(/(?<=^ +)\w+(?=\??:)/gm), ...options];
  expect(members).toEqual(expect.arrayContaining(['concurrency', 'rootCause']));
  expect(members.filter((name) => shortened.includes(name))).toEqual([]);
});
