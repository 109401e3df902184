// node --expose-gc scaleWorker.js <operation>: prints time per row, and the most memory held.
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
  convert: (rows) => operations.convert(rows, textual)[0].id.length > 0,
  withDefaults: (rows) =>
    operations.withDefaults(rows, [[{ ...row, more: [rtv.INT, { default: 1 }] }]])[0].more === 1,
  clean: (rows) => !('sku' in operations.clean(rows, [[rtv.omit(row, ['sku'])]])[0]),
  cast: (rows) => operations.cast(rows, textual)[0].id.length > 0,
  decode: (rows) => operations.decode(rows, coded)[0].id.length > 0,
  encode: (rows) =>
    operations.encode(rows, [
      [{ ...row, id: [rtv.STRING, { codec: { $: rtv.INT, decode: Number, encode: String } }] }],
    ])[0].id.length > 0,
};

function heapUsed() {
  // V8's own caches, of regexes among others, take several collections to let go.
  for (let i = 0; i < 4; i++) globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const [SMALL, LARGE] = [100_000, 1_000_000];
const makeRows = () => JSON.parse(JSON.stringify(times(LARGE, rowValue)));

/** The same million rows, as ten lists and as one, so that the processor's cache favours neither. */
function measureRows(name) {
  const rows = makeRows();
  const parts = times(LARGE / SMALL, (i) => rows.slice(i * SMALL, (i + 1) * SMALL));
  const timePerRow = (lists) => {
    const start = performance.now();
    for (const list of lists) if (!OPERATIONS[name](list)) throw new Error('A result was wrong');
    return ((performance.now() - start) * 1e6) / LARGE;
  };
  const best = { small: Infinity, large: Infinity };
  for (
    let round = 0, end = performance.now() + 4000;
    round < 2 || performance.now() < end;
    round++
  ) {
    best.small = Math.min(best.small, timePerRow(parts));
    best.large = Math.min(best.large, timePerRow([rows]));
  }

  // The last row looks at the heap while the operation still holds all that it is going to.
  const before = heapUsed();
  const growths = [];
  Object.defineProperty(rows.at(-1), 'id', { get: () => (growths.push(heapUsed() - before), 1) });
  timePerRow([rows]);
  if (growths.length === 0) throw new Error('The last row was never read');
  // An operation that verifies first reads the row before it has built anything.
  const held = Math.max(...growths);
  return { ...best, held, lists: parts.length };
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
  const [name] = process.argv.slice(2);
  console.log(JSON.stringify(name === 'churn' ? measureChurn() : measureRows(name)));
}

module.exports = { OPERATIONS };
