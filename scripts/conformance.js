// Runs the official JSON Schema Test Suite: npm run conformance -- <folder>
// The folder holds `format/`, `draft7/` and `draft2020-12/`.
const { readdirSync, readFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const rtv = require('rtv-ts');
const { fromJsonSchema } = require('rtv-ts/json-schema');

const DRAFTS = [
  { folder: 'draft7', draft: 'draft-07', floor: 850 },
  { folder: 'draft2020-12', draft: 'draft-2020-12', floor: 900 },
];

const [suite] = process.argv.slice(2);
if (!suite) {
  console.error('Usage: npm run conformance -- <folder of the JSON Schema Test Suite>');
  process.exit(2);
}

function* groupsIn(folder) {
  for (const file of readdirSync(join(suite, folder)).filter((name) => name.endsWith('.json'))) {
    for (const group of JSON.parse(readFileSync(join(suite, folder, file), 'utf8'))) {
      yield { ...group, name: basename(file, '.json') };
    }
  }
}

/** Counts each case as right only if the interpreter and the compiler both get it right. */
function run(typeset, group, cases, tally) {
  const validator = rtv.compile(typeset);
  for (const { data, valid, description } of cases) {
    const verdicts = [
      rtv.is(data, typeset),
      rtv.check(data, typeset).valid,
      validator.is(data),
      validator.check(data).valid,
    ];
    if (verdicts.every((verdict) => verdict === valid)) tally.right++;
    else {
      tally.wrong++;
      console.error(`wrong: ${group.name}: ${group.description}: ${description}`);
    }
  }
}

function report(name, { right, wrong, refused }, floor) {
  const reasons = Object.entries(refused).map(([reason, count]) => `${count} ${reason}`);
  const total = Object.values(refused).reduce((a, b) => a + b, right + wrong);
  console.log(
    `${name}: ${right} of ${total} right, ${wrong} wrong; left out: ${reasons.join(', ')}`,
  );
  if (wrong > 0 || right < floor) process.exitCode = 1;
}

const formats = { right: 0, wrong: 0, refused: {} };
for (const group of groupsIn('format')) {
  const cases = group.tests.filter(({ data }) => typeof data === 'string');
  if (group.description.includes('punycode')) formats.refused.punycode = cases.length;
  else run([rtv.STRING, { min: 0, format: group.name }], group, cases, formats);
}
report('formats', formats, 1);

for (const { folder, draft, floor } of DRAFTS) {
  const tally = { right: 0, wrong: 0, refused: {} };
  for (const group of groupsIn(folder)) {
    let typeset;
    try {
      typeset = JSON.parse(JSON.stringify(fromJsonSchema(group.schema, { draft })));
    } catch (error) {
      const [, keyword] = /^Cannot import "(.*?)" at /.exec(error.message) ?? [];
      if (!keyword) throw error;
      tally.refused[keyword] = (tally.refused[keyword] ?? 0) + group.tests.length;
      continue;
    }
    run(typeset, group, group.tests, tally);
  }
  report(draft, tally, floor);
}
