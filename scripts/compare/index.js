// npm run compare [-- cases [entry]]
// Compares this checkout's build with each release, on generated typesets and values, through every
// entry that the release had. A difference fails, unless `corrections.js` names it.
const { join } = require('node:path');
const { inspect } = require('node:util');
const { forAll } = require('../../test/support/random');
const { buildOf, hasCommit, RELEASES } = require('../releases');
const { caseFor } = require('./cases');
const { CORRECTIONS } = require('./corrections');
const { entriesIn, outcomeOf } = require('./entries');

// The stack of an error among the values would name the build that made it.
Error.stackTraceLimit = 0;

const MAX_SHOWN = Number(process.env.SHOW ?? 5);
const textOf = (value) => inspect(value, { depth: 30, breakLength: Infinity, compact: true });

function compareWith(release, count, only) {
  const [old, current] = [buildOf(release), join(__dirname, '../..')].map(entriesIn);
  const names = Object.keys(old).filter((name) => !only || name === only);
  const tally = { same: 0 };
  const breaks = [];
  forAll(count, Number(process.env.SEED ?? 1), (dice) => {
    const each = caseFor(dice, { reads: 'read' in old });
    for (const entry of names) {
      const [then, now] = [old, current].map((entries) => outcomeOf(entries[entry], each));
      // No working program rests on a typeset that was refused.
      const isSame = textOf(then) === textOf(now) || (then.error && then.error !== 'RtvError');
      const difference = { ...each, entry, release, then, now, old };
      const verdict = isSame ? 'same' : CORRECTIONS.find((one) => one.explains(difference))?.name;
      if (verdict) tally[verdict] = (tally[verdict] ?? 0) + 1;
      else breaks.push(difference);
    }
  });

  console.log(`${release}: ${count} cases through ${names.length} entries`, tally);
  const shown = breaks.map(({ entry, typeset, value, form, options, then, now }) =>
    [`${entry} differs`, entry === 'form' ? [...form] : value, typeset, options, then, now]
      .map(textOf)
      .join('\n  '),
  );
  for (const text of shown.sort((a, b) => a.length - b.length).slice(0, MAX_SHOWN))
    console.log(text);
  if (breaks.length === 0) return;
  const byEntry = {};
  for (const { entry } of breaks) byEntry[entry] = (byEntry[entry] ?? 0) + 1;
  console.log('Differences that no correction explains:', byEntry);
  process.exitCode = 1;
}

const [count = 2000, only] = process.argv.slice(2);
for (const release of RELEASES) {
  if (hasCommit(release)) compareWith(release, Number(count), only);
  else console.log(`Not compared with ${release}: this clone's history does not have it`);
}
