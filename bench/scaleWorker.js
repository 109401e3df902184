// node --expose-gc scaleWorker.js <operation> <rows>: prints time per row, and the most memory held.
const rtv = require('rtv-ts');
const operations = require('rtv-ts/value');
const { row, rowValue, times } = require('./workloads');

const typeset = [[row]];
const validator = rtv.compile(typeset);
// Each value operation gets a typeset under which it has something to change in every row.
const asText = { $: rtv.STRING, decode: String, encode: Number };
const coded = [[{ ...row, id: [rtv.INT, { codec: asText }] }]];
const textual = [[{ ...row, id: rtv.STRING }]];

const OPERATIONS = {
  is: (rows) => rtv.is(rows, typeset),
  check: (rows) => rtv.check(rows, typeset).valid,
  issues: (rows) => rtv.issues(rows, typeset).length === 0,
  'validator.is': (rows) => validator.is(rows),
  'validator.check': (rows) => validator.check(rows).valid,
  'validator.issues': (rows) => validator.issues(rows).length === 0,
  convert: (rows) => operations.convert(rows, textual)[0].id === '0',
  withDefaults: (rows) =>
    operations.withDefaults(rows, [[{ ...row, more: [rtv.INT, { default: 1 }] }]])[0].more === 1,
  clean: (rows) => !('sku' in operations.clean(rows, [[rtv.omit(row, ['sku'])]])[0]),
  cast: (rows) => operations.cast(rows, textual)[0].id === '0',
  decode: (rows) => operations.decode(rows, coded)[0].id === '0',
  encode: (rows) =>
    operations.encode(rows, [
      [{ ...row, id: [rtv.STRING, { codec: { $: rtv.INT, decode: Number, encode: String } }] }],
    ])[0].id === '0',
};

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function measureRows(name, count) {
  const rows = JSON.parse(JSON.stringify(times(count, rowValue)));
  const run = () => {
    const start = performance.now();
    if (!OPERATIONS[name](rows)) throw new Error('A result was wrong');
    return performance.now() - start;
  };
  const samples = [];
  for (const end = performance.now() + 1500; samples.length < 3 || performance.now() < end;)
    samples.push(run());

  // The last row looks at the heap while the check still holds all that it is going to.
  const before = heapUsed();
  let held = 0;
  Object.defineProperty(rows.at(-1), 'id', {
    get: () => ((held = Math.max(held, heapUsed() - before)), 1),
  });
  run();
  return { time: (samples.reduce((a, b) => Math.min(a, b)) * 1e6) / count, held };
}

/** How much the heap grows over a million calls, each with a typeset and a regex of its own. */
function measureChurn() {
  const call = (i) => {
    if (!rtv.check({ id: `k${i}` }, { id: [rtv.STRING, { exp: `^k${i}$` }] }).valid)
      throw new Error('A verdict was wrong');
  };
  for (let i = 0; i < 50_000; i++) call(-i);
  const before = heapUsed();
  for (let i = 0; i < 1_000_000; i++) call(i);
  return { held: heapUsed() - before };
}

if (require.main === module) {
  const [name, count] = process.argv.slice(2);
  console.log(JSON.stringify(name === 'churn' ? measureChurn() : measureRows(name, Number(count))));
}

module.exports = { OPERATIONS };
