/** The most that a bundle of one export may weigh, minified and gzipped. */
const BUDGETS = [
  { name: 'INT', entry: 'rtv-ts', bytes: 300 },
  { name: 'is', entry: 'rtv-ts', bytes: 15_000 },
  { name: 'check', entry: 'rtv-ts', bytes: 18_000 },
  { name: 'compile', entry: 'rtv-ts', bytes: 29_000 },
];

module.exports = { BUDGETS };
