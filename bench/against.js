// Times this checkout beside a build of another commit.
const { cpSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { buildOf } = require('../scripts/releases');
const { against, measure, table } = require('./report');
const { WORKLOADS } = require('./workloads');

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const ENTRY_POINTS = ['check', 'is', 'validator.check', 'validator.is'];
/** The most that the interpreter's time may be, over the other commit's. */
const LIMIT = 1.1;

/** The workloads call the checkout's builders, which slows its interpreter alone. A copy has met no more than the other build. */
function copyOfCheckout() {
  const copy = join(__dirname, '../build/checkout');
  rmSync(copy, { recursive: true, force: true });
  cpSync(join(__dirname, '../dist'), join(copy, 'dist'), { recursive: true });
  return copy;
}

module.exports = (commit) => {
  const builds = [copyOfCheckout(), buildOf(commit)].map((folder) => `${folder}/dist/rtv.js`);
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
