const byHand = require('../byHand');
const { drawChart } = require('../chart');
const { COMPILERS, LISTERS, VALIDATORS } = require('../libraries');
const { against, bestOfRounds, duration, figure, table } = require('../report');
const { WORKLOADS } = require('../workloads');

const workloads = Object.keys(WORKLOADS);
const OURS = [
  'check',
  'is',
  'issues',
  'validator.is',
  'validator.check',
  'validator.issues',
  'compile',
];
const COMPILED = [
  'TypeBox 0.34 compiled',
  'TypeBox 1 compiled',
  'Ajv',
  'ArkType allows',
  'Zod compile, validate',
  'Sury isInput',
];
const label = (library) => (OURS.includes(library) ? `\`${library}\`` : library);
const over = (peer) => ({ peers: [peer], called: label(peer) });
const betterTypeBox = (what) => ({
  peers: [`TypeBox 0.34 ${what}`, `TypeBox 1 ${what}`],
  called: `the better TypeBox ${what}`,
});
const isValid = (name) => WORKLOADS[name].valid;

/** `limit` is the most that our time over the best peer's may be, where `applies`. */
const COMPARISONS = [
  { ours: 'check', ...over('rtvjs check'), limit: 1 / 40 },
  { ours: 'check', ...over('Valibot safeParse'), limit: 1 },
  { ours: 'is', ...over('check'), limit: 1 },
  { ours: 'is', ...betterTypeBox('Value.Check'), limit: 1 },
  { ours: 'issues', ...over('check'), limit: 1.5, applies: isValid },
  { ours: 'issues', ...over('Valibot issues') },
  { ours: 'validator.is', peers: COMPILED, called: 'the best compiled peer', limit: 1.1 },
  { ours: 'validator.is', ...over('by hand') },
  { ours: 'validator.check', ...over('Sury parse'), limit: 1.1 },
  { ours: 'validator.check', ...over('Zod compile, safeParse'), limit: 1 },
  { ours: 'validator.issues', ...over('Zod compile, issues') },
  { ours: 'validator.issues', ...over('Ajv allErrors') },
  { ours: 'compile', ...betterTypeBox('compiler'), limit: 2 },
  { ours: 'compile', ...over('Ajv compiler'), limit: 1 },
];

/** Leaves out what a peer cannot check, and what would only repeat another figure. */
function isTimed(library, name) {
  if (library === 'rtvjs check') return !['formats', 'untagged', 'builders'].includes(name);
  if (library === 'by hand') return name in byHand;
  if (library in COMPILERS) return isValid(name);
  return !(library in LISTERS) || library === 'issues' || !isValid(name);
}

const showRatio = (ratio) =>
  ratio < 0.05 ? `1/${figure(Math.round(1 / ratio))}` : ratio.toFixed(2);

function ratiosOf({ ours, peers, called, limit, applies }, best) {
  const cells = workloads.map((name) => {
    const ratio = best[ours][name] / Math.min(...peers.map((peer) => best[peer][name]));
    if (Number.isNaN(ratio)) return '';
    return against(
      showRatio(ratio),
      limit === undefined || applies?.(name) === false || ratio <= limit,
    );
  });
  const target = limit === undefined ? 'none' : limit < 0.05 ? showRatio(limit) : limit;
  return [`${label(ours)} over ${called}`, applies ? `${target} if valid` : target, ...cells];
}

module.exports = () => {
  const libraries = Object.keys({ ...VALIDATORS, ...LISTERS, ...COMPILERS });
  const best = bestOfRounds('worker.js', libraries, workloads, isTimed);
  const times = libraries.map((library) => [
    label(library),
    ...workloads.map((name) => (isTimed(library, name) ? duration(best[library][name]) : '')),
  ]);
  const panels = workloads.map((name) => [
    name,
    Object.fromEntries(
      ['validator.is', ...COMPILED].map((library) => [library, best[library][name]]),
    ),
  ]);
  return {
    blocks: {
      ratios: table(
        ['Time', 'Target', ...workloads],
        COMPARISONS.map((each) => ratiosOf(each, best)),
      ),
      times: table(['Per call', ...workloads], times),
    },
    files: {
      'benchmarks.svg': drawChart(Object.fromEntries(panels), (library) => OURS.includes(library)),
    },
  };
};
