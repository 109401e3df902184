const { Value } = require('@sinclair/typebox/value');
const ours = require('rtv-ts/value');
const TypeBox1 = require('typebox/value');
const { against, bestOfRounds, duration, table } = require('../report');
const { timeCalls } = require('../timing');
const { times } = require('../workloads');

const LIBRARIES = {
  'rtv-ts': ours,
  'TypeBox 0.34': { equal: Value.Equal, hash: Value.Hash, diff: Value.Diff },
  'TypeBox 1': { equal: TypeBox1.Equal, hash: TypeBox1.Hash, diff: TypeBox1.Diff },
};
const OPERATIONS = ['equal', 'hash', 'diff'];

const rows = (count, isChanged) =>
  JSON.parse(
    JSON.stringify(
      times(count, (id) => ({
        id,
        name: `row ${id}`,
        tags: ['a', `t${id % 7}`],
        price: { amount: id * 1.25 + (isChanged && id % 10 === 0 ? 1 : 0), currency: 'EUR' },
      })),
    ),
  );

function timeOperation(library, workload) {
  const [name, count] = workload.split(' ');
  const operation = LIBRARIES[library][name];
  const pair = [rows(Number(count), false), rows(Number(count), name === 'diff')];
  const isRight = {
    equal: ([a, b]) => operation(a, b),
    hash: ([a]) => operation(a) !== undefined,
    diff: ([a, b]) => operation(a, b).length === count / 10,
  };
  return timeCalls(isRight[name], [pair], true);
}

if (require.main === module) console.log(timeOperation(...process.argv.slice(2)));

module.exports = () => {
  const [us, ...peers] = Object.keys(LIBRARIES);
  const best = bestOfRounds(
    __filename,
    [us, ...peers],
    OPERATIONS.map((name) => `${name} 1000`),
  );
  const large = bestOfRounds(
    __filename,
    [us],
    OPERATIONS.map((name) => `${name} 10000`),
  )[us];
  const rowOf = (name) => {
    const [time, ...others] = [us, ...peers].map((library) => best[library][`${name} 1000`]);
    const [ratio, growth] = [time / Math.min(...others), large[`${name} 10000`] / 10 / time];
    return [
      `\`${name}\``,
      ...[time, ...others].map(duration),
      against(ratio.toFixed(2), ratio <= 1),
      against(growth.toFixed(2), growth <= 1.5),
    ];
  };
  const head = ['1,000 rows', us, ...peers, 'Over the better peer', 'Per row, 10,000 over 1,000'];
  return { blocks: { values: table(head, OPERATIONS.map(rowOf)) } };
};
