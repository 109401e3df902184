const { ok } = require('node:assert');
const { rmSync } = require('node:fs');
const { join } = require('node:path');
const { BUNDLERS } = require('../../scripts/buildApp');
const { bundle, gzipped } = require('../../scripts/bundle');
const { appIn, buildAll, write } = require('../../test/support/apps');
const { root, scratch } = require('../../test/support/project');
const { OUR_ENTRIES, OUR_FILES, PEER_FORMS } = require('../forms');
const { against, table } = require('../report');
const { times } = require('../workloads');

const FORMS = {
  login: ['Login', 6000],
  checkout: ['Checkout', 12_000],
  payment: ['With a union and a file', 14_000],
  both: ['Checkout and login', Infinity],
};
const shown = (bytes) => bytes.toLocaleString('en-US');
const inSource = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]));

function ourRow(app, label, bundler, options) {
  const forms = Object.keys(FORMS);
  const builds = forms.map((form) => ({ bundler, options, entry: `src/${OUR_ENTRIES[form]}` }));
  const cells = buildAll(app, builds).map(({ code, error, warnings }, i) => {
    ok(!error && warnings.length === 0, error ?? warnings[0]);
    return against(shown(gzipped(code)), !options || gzipped(code) <= FORMS[forms[i]][1]);
  });
  return [label, ...cells];
}

async function sizes(app) {
  write(app, inSource(OUR_FILES));
  const rows = [
    ['Target', ...Object.values(FORMS).map(([, limit]) => (limit < Infinity ? shown(limit) : ''))],
    ...BUNDLERS.map((bundler) => ourRow(app, `The plugin, in ${bundler}`, bundler, {})),
    ourRow(app, 'No plugin', 'esbuild'),
  ];
  for (const [name, sourceOf] of Object.entries(PEER_FORMS)) {
    const row = [name];
    for (const form of ['login', 'checkout', 'payment'])
      row.push(shown(gzipped(await bundle('esbuild', sourceOf(form), root))));
    rows.push([...row, '']);
  }
  return table(
    ['Bytes, minified and gzipped', ...Object.values(FORMS).map(([name]) => name)],
    rows,
  );
}

/** Each build is a process of its own. */
function buildTimes(app) {
  const modules = times(20, (i) => [
    `many/form${i}.rtv.ts`,
    OUR_FILES['checkout.rtv.ts'].replace('80', 81 + i),
  ]);
  const entry = times(20, (i) => `export { checkout as form${i} } from './form${i}.rtv';`).join(
    '\n',
  );
  write(
    app,
    inSource({ ...Object.fromEntries(modules), 'many/address.ts': OUR_FILES['address.ts'] }),
  );
  write(app, {
    'src/many/all.ts': entry,
    'src/many/main.ts': "import * as all from './all'; console.log(all);",
  });
  const rows = BUNDLERS.map((bundler) => {
    const seconds = (options) =>
      buildAll(app, [{ bundler, options, entry: 'src/many/main.ts' }])[0].ms / 1000;
    rmSync(join(app, 'node_modules/.cache'), { recursive: true, force: true });
    const [none, cold, again] = [undefined, {}, {}].map(seconds);
    return [bundler, none.toFixed(1), against(cold.toFixed(1), cold - none <= 3), again.toFixed(1)];
  });
  return table(['Seconds to build 20 forms', 'No plugin', 'From cold', 'Again'], rows);
}

module.exports = async () => {
  const folder = scratch();
  try {
    const app = appIn(folder);
    return { blocks: { plugin: `${await sizes(app)}\n\n${buildTimes(app)}` } };
  } finally {
    rmSync(folder, { recursive: true });
  }
};
