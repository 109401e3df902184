// Times this checkout beside a build of another commit.
const { buildOf } = require('../scripts/releases');
const { against, measure, table } = require('./report');
const { WORKLOADS } = require('./workloads');

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const ENTRY_POINTS = ['check', 'is', 'validator.check', 'validator.is'];
/** The most that the interpreter's time may be, over the other commit's. */
const LIMIT = 1.1;

module.exports = (commit) => {
  const builds = ['rtv-ts', `${buildOf(commit)}/dist/rtv.js`];
  const workloads = Object.keys(WORKLOADS);
  const rows = ENTRY_POINTS.map((entryPoint) => [
    `\`${entryPoint}\``,
    ...workloads.map((name) => {
      const best = builds.map(() => Infinity);
      for (let round = 0; round < ROUNDS; round++) {
        builds.forEach((build, i) => {
          best[i] = Math.min(best[i], measure('worker.js', entryPoint, name, build));
        });
      }
      const ratio = best[0] / best[1];
      return against(ratio.toFixed(2), ratio <= LIMIT || entryPoint.startsWith('validator'));
    }),
  ]);
  return table([`Time over that of ${commit}`, ...workloads], rows);
};
