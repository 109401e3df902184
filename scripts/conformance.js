// Runs the official JSON Schema Test Suite: npm run conformance -- <folder>
// The folder holds `format/`, `remotes/` and a folder for each draft.
const { existsSync, readdirSync, readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const rtv = require('rtv-ts');
const { fromJsonSchema } = require('rtv-ts/json-schema');
const { metaschemas } = require('../test/support/metaschemas');

const DRAFTS = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': 'draft-2019-09',
  'draft2020-12': 'draft-2020-12',
};
const REMOTES = 'http://localhost:1234/';

const [suite] = process.argv.slice(2);
if (!suite) {
  console.error('Usage: npm run conformance -- <folder of the JSON Schema Test Suite>');
  process.exit(2);
}

const readJson = (...path) => JSON.parse(readFileSync(join(suite, ...path), 'utf8'));

/** The suite's remote documents are read from its folder. */
function schemas(uri) {
  if (!uri.startsWith(REMOTES)) return metaschemas[uri];
  const path = ['remotes', uri.slice(REMOTES.length)];
  return existsSync(join(suite, ...path)) ? readJson(...path) : undefined;
}

function groupsIn(folder) {
  const files = readdirSync(join(suite, folder)).filter((name) => name.endsWith('.json'));
  return files.flatMap((file) =>
    readJson(folder, file).map((group) => ({ ...group, name: basename(file, '.json') })),
  );
}

/** Counts each case as right only if the interpreter and the compiler both get it right. */
function rightCases(group, typesetOf) {
  let typeset;
  try {
    typeset = JSON.parse(JSON.stringify(typesetOf(group)));
  } catch (error) {
    console.error(`refused: ${group.name}: ${group.description}: ${error.message}`);
    return [];
  }
  const validator = rtv.compile(typeset);
  return group.tests.filter(({ data, valid, description }) => {
    const verdicts = [
      rtv.is(data, typeset),
      rtv.check(data, typeset).valid,
      rtv.issues(data, typeset).length === 0,
      validator.is(data),
      validator.check(data).valid,
    ];
    const isRight = verdicts.every((verdict) => verdict === valid);
    if (!isRight) console.error(`wrong: ${group.name}: ${group.description}: ${description}`);
    return isRight;
  });
}

function run(name, groups, typesetOf) {
  const right = groups.flatMap((group) => rightCases(group, typesetOf)).length;
  const total = groups.flatMap(({ tests }) => tests).length;
  console.log(`${name}: ${right} of ${total} right`);
  if (right < total || total === 0) process.exitCode = 1;
}

const ofStrings = groupsIn('format')
  .filter(({ description }) => !description.includes('punycode'))
  .map((group) => ({
    ...group,
    tests: group.tests.filter(({ data }) => typeof data === 'string'),
  }));
run('formats, without punycode', ofStrings, ({ name }) => [rtv.STRING, { min: 0, format: name }]);

for (const [folder, draft] of Object.entries(DRAFTS)) {
  run(draft, groupsIn(folder), ({ schema }) => fromJsonSchema(schema, { draft, schemas }));
}
