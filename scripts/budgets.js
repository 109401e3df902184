/** The most that a bundle of one export may weigh, minified and gzipped by esbuild. They are fixed. */
const BUDGETS = [
  { name: 'INT', entry: 'rtv-ts', bytes: 300 },
  { name: 'is', entry: 'rtv-ts', bytes: 17_500 },
  { name: 'check', entry: 'rtv-ts', bytes: 24_500 },
  { name: 'compile', entry: 'rtv-ts', bytes: 35_500 },
  { name: 'reader', entry: 'rtv-ts/read', bytes: 44_000 },
];

module.exports = { BUDGETS };
