const { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { install, pack, root, run } = require('./project');

/** A project with the packed package and the plugin's peers, and the example form in `src`. */
function appIn(folder) {
  const app = install(join(folder, 'app'), pack(folder));
  mkdirSync(join(app, 'node_modules/@babel'));
  for (const peer of ['@babel/core', 'esbuild'])
    symlinkSync(join(root, 'node_modules', peer), join(app, 'node_modules', peer));
  cpSync(join(root, 'examples/checkout'), app, { recursive: true });
  return app;
}

function write(app, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
}

/** In a process of its own, as the bundlers load modules in ways that Jest's sandbox does not allow. */
function buildAll(app, builds) {
  const file = join(app, 'results.json');
  const list = JSON.stringify(builds.map((build) => ({ root: app, ...build })));
  run(root, process.execPath, 'scripts/buildApp.js', list, file);
  return JSON.parse(readFileSync(file, 'utf8'));
}

module.exports = { appIn, buildAll, write };
