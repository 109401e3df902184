const { deepStrictEqual } = require('node:assert');
const { READ_WORKLOADS, READERS } = require('../readers');
const { against, bestOfRounds, duration, table } = require('../report');
const { timeCalls } = require('../timing');

const PEERS = ['Sury', 'Zod compiled', 'Valibot'];
const LARGE = '5,000 orders';

function timeReader(library, name) {
  const { schema, valid, inputs: makeInputs } = READ_WORKLOADS[name];
  const outputOf = READERS[library](schema);
  const inputs = makeInputs();
  const sink = { output: undefined };
  const time = timeCalls((input) => (sink.output = outputOf(input)) !== undefined, inputs, valid);
  const expected = READERS.read(schema);
  for (const input of inputs) deepStrictEqual(outputOf(input), expected(input));
  return time;
}

if (require.main === module) console.log(timeReader(...process.argv.slice(2)));

module.exports = () => {
  const workloads = Object.keys(READ_WORKLOADS);
  const libraries = Object.keys(READERS);
  const best = bestOfRounds(__filename, libraries, workloads);
  const shown = workloads.filter((name) => name !== LARGE);
  const ratios = (ours, peers, limit) =>
    shown.map((name) => {
      const ratio = best[ours][name] / Math.min(...peers.map((peer) => best[peer][name]));
      return against(ratio.toFixed(2), ratio <= limit || !name.includes('order'));
    });
  const growth = (library) => {
    const ratio = best[library][LARGE] / 10 / best[library]['500 orders'];
    return against(ratio.toFixed(2), ratio <= 1.5 || PEERS.includes(library));
  };
  const label = (library) => (PEERS.includes(library) ? library : `\`${library}\``);
  const read = [
    table(
      ['Time', 'Target on orders', ...shown],
      [
        ['`compileReader` over the best peer', '1', ...ratios('compileReader', PEERS, 1)],
        ['`read` over Valibot', '1.25', ...ratios('read', ['Valibot'], 1.25)],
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
