const { deepStrictEqual, ok } = require('node:assert');
const { buildOf } = require('../../scripts/releases');
const { inlineReader, READ_WORKLOADS, READERS } = require('../readers');
const { against, bestOfRounds, duration, table } = require('../report');
const { timeCalls } = require('../timing');

const PEERS = ['Sury', 'Zod compiled', 'Valibot'];
const LARGE = '5,000 orders';
const RELEASE = '0e7d7fd';
const [INLINE, INLINE_THEN] = ['tryRead, inline', `tryRead, inline, at ${RELEASE}`];

function readerFor(library, workload) {
  if (library in READERS) return READERS[library](workload);
  return inlineReader(
    workload,
    library === INLINE ? undefined : `${buildOf(RELEASE)}/dist/read.js`,
  );
}

/** Sury gives an absent key the value `undefined`. */
const withoutUndefined = (value) =>
  Array.isArray(value)
    ? value
    : Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined));

function timeReader(library, name) {
  const workload = READ_WORKLOADS[name];
  const resultOf = readerFor(library, workload);
  const inputs = workload.inputs();
  const sink = { result: undefined };
  const time = timeCalls(
    (input) => !(sink.result = resultOf(input)).issues,
    inputs,
    workload.valid,
  );
  const expected = READERS.reader(workload);
  for (const input of inputs) {
    const { value, issues } = resultOf(input);
    // Sury stops at the first. The others may add the refinement's.
    if (issues) ok(issues.length >= workload.issueCount || library === 'Sury');
    else deepStrictEqual(withoutUndefined(value), expected(input).value);
  }
  return time;
}

if (require.main === module) console.log(timeReader(...process.argv.slice(2)));

module.exports = () => {
  const workloads = Object.keys(READ_WORKLOADS);
  const libraries = [...Object.keys(READERS), INLINE, INLINE_THEN];
  const best = bestOfRounds(__filename, libraries, workloads);
  const shown = workloads.filter((name) => name !== LARGE);
  const ratios = (ours, peers, limitFor) =>
    shown.map((name) => {
      const listing = peers.filter((peer) => READ_WORKLOADS[name].valid || peer !== 'Sury');
      const ratio = best[ours][name] / Math.min(...listing.map((peer) => best[peer][name]));
      return against(ratio.toFixed(2), ratio <= limitFor(name));
    });
  const growth = (library) => {
    const ratio = best[library][LARGE] / 10 / best[library]['500 orders'];
    return against(
      ratio.toFixed(2),
      ratio <= 1.5 || PEERS.includes(library) || library === INLINE_THEN,
    );
  };
  const label = (library) => (PEERS.includes(library) ? library : library.replace(/^\w+/, '`$&`'));
  const onOrders = (name) => (name.includes('order') ? 1 : Infinity);
  const read = [
    table(
      ['Time', 'Target', ...shown],
      [
        ['`reader` over Valibot', '1.5', ...ratios('reader', ['Valibot'], () => 1.5)],
        ['`tryRead` over Valibot', '2', ...ratios('tryRead', ['Valibot'], () => 2)],
        [`\`tryRead\`, inline, over ${RELEASE}`, '2', ...ratios(INLINE, [INLINE_THEN], () => 2)],
        [
          '`compileReader` over the best peer',
          '1 on orders',
          ...ratios('compileReader', PEERS, onOrders),
        ],
      ],
    ),
    table(
      ['Per call', ...shown, 'Per row, 5,000 over 500'],
      libraries.map((library) => [
        label(library),
        ...shown.map((name) => duration(best[library][name])),
        growth(library),
      ]),
    ),
  ];
  return { blocks: { read: read.join('\n\n') } };
};
