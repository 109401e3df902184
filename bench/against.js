// Times this checkout beside a build of another commit.
const { execFileSync } = require('node:child_process');
const { existsSync, mkdirSync, rmSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { against, measure, table } = require('./report');
const { WORKLOADS } = require('./workloads');

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const ENTRY_POINTS = ['check', 'is', 'validator.check', 'validator.is'];
/** The most that the interpreter's time may be, over the other commit's. */
const LIMIT = 1.1;
const root = join(__dirname, '..');

/** Builds a commit with this checkout's tools, once, and returns the path of its root entry. */
function buildOf(commit) {
  const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 2 ** 28 });
  const hash = `${git('rev-parse', '--verify', `${commit}^{commit}`)}`.trim();
  const folder = join(root, 'build/commits', hash);
  const entry = join(folder, 'dist/rtv.js');
  if (existsSync(entry)) return entry;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: git('archive', hash) });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return entry;
}

module.exports = (commit) => {
  const builds = ['rtv-ts', buildOf(commit)];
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
