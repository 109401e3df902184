const { execFileSync } = require('node:child_process');

const table = (header, rows) =>
  [header, header.map((_, i) => (i === 0 ? '---' : '--:')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

const figure = (number) => Number(number.toPrecision(3)).toLocaleString('en-US');

function duration(nanoseconds) {
  if (nanoseconds < 1e3) return `${figure(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}

const against = (text, isMet) => (isMet ? text : `**${text}, missed**`);

/** Runs a script in a fresh process, and parses what it prints. */
const measure = (...args) =>
  JSON.parse(execFileSync(process.execPath, args, { cwd: __dirname, encoding: 'utf8' }));

/** The best time of each library on each workload. They take turns, so that a slow spell falls on all. */
function bestOfRounds(script, libraries, workloads, isTimed = () => true) {
  const best = Object.fromEntries(libraries.map((library) => [library, {}]));
  for (let round = 0; round < Number(process.env.ROUNDS ?? 5); round++) {
    for (const name of workloads) {
      for (const library of libraries.filter((each) => isTimed(each, name))) {
        best[library][name] = Math.min(
          best[library][name] ?? Infinity,
          measure(script, library, name),
        );
      }
    }
  }
  return best;
}

module.exports = { against, bestOfRounds, duration, figure, measure, table };
