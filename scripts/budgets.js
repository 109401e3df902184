/**
 * The most that a bundle of one export should weigh, minified and gzipped. The benchmark marks a
 * missed `target`. Where one is missed, the tests hold the bundle to `held`, so that it grows no more.
 */
const BUDGETS = [
  { name: 'INT', entry: 'rtv-ts', target: 300 },
  { name: 'is', entry: 'rtv-ts', target: 15_000, held: 16_900 },
  { name: 'check', entry: 'rtv-ts', target: 18_000, held: 23_700 },
  { name: 'compile', entry: 'rtv-ts', target: 29_000, held: 34_600 },
  { name: 'reader', entry: 'rtv-ts/read', target: 26_000, held: 41_700 },
].map((budget) => ({ ...budget, bytes: budget.held ?? budget.target }));

module.exports = { BUDGETS };
