const { execFileSync } = require('node:child_process');
const { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const root = join(__dirname, '../..');
// An outer `npm test` passes its own project and settings down through these.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}

/** A new folder outside the checkout. */
const scratch = () => mkdtempSync(join(tmpdir(), 'rtv-ts-'));

/** Copies the files that git does not ignore, as they are now, into a new repository. */
function copyAsRepository(folder) {
  for (const file of run(root, 'git', 'ls-files', '-co', '--exclude-standard').split('\n')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  run(folder, 'git', 'init', '-q');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  );
}

/** Packs the present build. A copy is packed, as `prepare` would rebuild under the other tests. */
function pack(folder) {
  const copy = join(folder, 'package');
  const { scripts: _, ...manifest } = require('../../package.json');
  for (const file of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, file), join(copy, file), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

function install(folder, ...specs) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
  return folder;
}

module.exports = { copyAsRepository, install, pack, root, run, scratch };
