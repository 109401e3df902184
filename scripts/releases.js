// Builds of other commits, to compare this checkout with.
const { execFileSync } = require('node:child_process');
const { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const git = (...args) =>
  execFileSync('git', args, { cwd: root, maxBuffer: 2 ** 28, stdio: 'pipe' });

const RELEASES = ['640e3ac', '0e7d7fd'];

/** A shallow clone, or an archive, has no history. */
function hasCommit(commit) {
  try {
    git('cat-file', '-e', `${commit}^{commit}`);
    return true;
  } catch {
    return false;
  }
}

/** Builds a commit with this checkout's tools, once, and returns its folder. */
function buildOf(commit) {
  const hash = `${git('rev-parse', '--verify', `${commit}^{commit}`)}`.trim();
  const folder = join(root, 'build/commits', hash);
  const stamp = join(folder, 'built');
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: git('archive', hash) });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  execFileSync('npx', ['rollup', '-c', '--silent'], { cwd: folder });
  writeFileSync(stamp, '');
  return folder;
}

module.exports = { buildOf, hasCommit, RELEASES };
