const { drawChart } = require('../chart');
const { COMPILERS, VALIDATORS } = require('../libraries');
const { against, duration, figure, measure, table } = require('../report');
const { WORKLOADS } = require('../workloads');

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const workloads = Object.keys(WORKLOADS);
const OURS = ['check', 'is', 'validator.is', 'validator.check', 'compile'];
const COMPILED = [
  'TypeBox 0.34 compiled',
  'TypeBox 1 compiled',
  'Ajv',
  'ArkType allows',
  'Zod compile, validate',
];

/** Ours, its peers, and the most that our time over the best peer's may be. */
const TARGETS = [
  ['check', ['rtvjs check'], '1/40', () => 1 / 40],
  ['check', ['Valibot safeParse'], '1', () => 1],
  ['is', ['check'], '1', () => 1],
  ['is', ['TypeBox 0.34 Value.Check', 'TypeBox 1 Value.Check'], '1', () => 1],
  [
    'validator.is',
    COMPILED,
    '1; 1.3 on small and rejected',
    (name) => (name === 'small' || name === 'rejected' ? 1.3 : 1),
  ],
  ['validator.is', ['by hand'], 'none', () => Infinity],
  ['validator.check', ['Zod compile, safeParse'], '1', () => 1],
  ['compile', ['TypeBox 0.34 compiler', 'TypeBox 1 compiler'], '2', () => 2],
  ['compile', ['Ajv compiler'], '1', () => 1],
];

module.exports = () => {
  const libraries = [...Object.keys(VALIDATORS), ...Object.keys(COMPILERS)];
  const best = Object.fromEntries(libraries.map((library) => [library, {}]));
  // Rounds take turns, so that a slow spell of the machine falls on every library alike.
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`round ${round} of ${ROUNDS}`);
    for (const name of workloads) {
      for (const library of libraries) {
        // This workload has the typeset of `small`.
        const time =
          library in COMPILERS && name === 'rejected'
            ? best[library].small
            : measure('worker.js', library, name);
        best[library][name] = Math.min(best[library][name] ?? Infinity, time);
      }
    }
  }

  const label = (library) => (OURS.includes(library) ? `\`${library}\`` : library);
  const ratios = TARGETS.map(([ours, peers, target, limitFor]) => [
    `${label(ours)} over ${peers === COMPILED ? 'the best compiled peer' : peers.length > 1 ? `the better ${peers[0].replace(' 0.34', '')}` : label(peers[0])}`,
    target,
    ...workloads.map((name) => {
      const ratio = best[ours][name] / Math.min(...peers.map((peer) => best[peer][name]));
      return against(
        ratio < 0.05 ? `1/${figure(Math.round(1 / ratio))}` : ratio.toFixed(2),
        ratio <= limitFor(name),
      );
    }),
  ]);
  const times = libraries.map((library) => [
    label(library),
    ...workloads.map((name) => duration(best[library][name])),
  ]);
  const charted = ['validator.is', ...COMPILED, 'by hand'];
  const panels = workloads.map((name) => [
    name,
    Object.fromEntries(charted.map((library) => [library, best[library][name]])),
  ]);
  return {
    blocks: {
      ratios: table(['Time', 'Target', ...workloads], ratios),
      times: table(['Per call', ...workloads], times),
    },
    files: {
      'benchmarks.svg': drawChart(Object.fromEntries(panels), (library) => OURS.includes(library)),
    },
  };
};
