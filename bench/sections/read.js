const { deepStrictEqual, ok } = require('node:assert');
const { compile } = require('rtv-ts');
const { compileReader } = require('rtv-ts/read');
const { buildOf } = require('../../scripts/releases');
const { inlineReader, optionsFor, READ_WORKLOADS, READERS, TYPESETS } = require('../readers');
const { against, bestOfRounds, duration, table } = require('../report');
const { timeAwaited, timeCalls } = require('../timing');

const PEERS = ['Sury', 'Zod compiled', 'Valibot'];
const LARGE = '5,000 orders';
const RELEASE = '0e7d7fd';
const [INLINE, INLINE_THEN] = ['tryRead, inline', `tryRead, inline, at ${RELEASE}`];
const BUSY = 'compileReader, after other typesets';
const [MAKING, COMPILING] = ['compileReader, to a first result', 'compile, to a first result'];
const LIBRARIES = [...Object.keys(READERS), INLINE, INLINE_THEN, BUSY, MAKING, COMPILING];

/** Has the steps and helpers that all readers share see every other workload first. */
function readOthers(own) {
  for (const workload of Object.values(READ_WORKLOADS)) {
    if (workload === own || workload.isAsync) continue;
    const inputs = workload.inputs();
    for (const resultOf of [READERS.reader(workload), READERS.compileReader(workload)]) {
      const start = performance.now();
      while (performance.now() - start < 40) inputs.forEach((input) => resultOf(input));
    }
  }
}

/** Makes a function anew for each input. A key that differs keeps the engine from reusing the code. */
function maker(workload, makeAndCall) {
  const typeset = TYPESETS[workload.schema](workload);
  let made = 0;
  return (input) =>
    makeAndCall({ [`key${made++}`]: ['?', 'INT'], value: typeset }, { value: input });
}

function readerFor(library, workload) {
  if (library in READERS) return READERS[library](workload);
  if (library === BUSY) {
    readOthers(workload);
    return READERS.compileReader(workload);
  }
  if (library === MAKING)
    return maker(workload, (typeset, input) =>
      compileReader(typeset, optionsFor(workload)).tryRead(input),
    );
  if (library === COMPILING) {
    // A check takes only what has been read.
    const value = READERS.reader(workload)(workload.inputs()[0]).value;
    return maker(workload, (typeset) => compile(typeset).check({ value }));
  }
  return inlineReader(
    workload,
    library === INLINE ? undefined : `${buildOf(RELEASE)}/dist/read.js`,
  );
}

function isTimed(library, name) {
  if (library === MAKING || library === COMPILING)
    return ['order', 'JSON', 'text', 'environment'].includes(name);
  if (READ_WORKLOADS[name].isAsync)
    return ['reader', 'printed', 'compileReader', 'Valibot', BUSY].includes(library);
  // That release lacks some of their builders' arguments.
  return library !== INLINE_THEN || !['environment', 'webhook'].includes(name);
}

/** Sury gives an absent key the value `undefined`. */
const withoutUndefined = (value) =>
  Array.isArray(value)
    ? value
    : Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined));

async function timeReader(library, name) {
  const workload = READ_WORKLOADS[name];
  const resultOf = readerFor(library, workload);
  const inputs = workload.inputs();
  const sink = { result: undefined };
  const time = workload.isAsync
    ? await timeAwaited(resultOf, inputs)
    : timeCalls((input) => !(sink.result = resultOf(input)).issues, inputs, workload.valid);
  if (library === COMPILING) ok(sink.result.valid);
  if (library === MAKING || library === COMPILING) return time;
  const expected = READERS.reader(workload);
  for (const input of inputs) {
    const { output, value = output, issues } = await resultOf(input);
    // Sury stops at the first. The others may add the refinement's.
    if (issues) ok(issues.length >= workload.issueCount || library === 'Sury');
    else deepStrictEqual(withoutUndefined(value), (await expected(input)).value);
  }
  return time;
}

if (require.main === module) timeReader(...process.argv.slice(2)).then(console.log);

/** The most of the best peer's time that `compileReader` may take. */
const limitOn = (name) => (/order|faults|async/.test(name) ? 1 : 1.25);

module.exports = () => {
  const workloads = Object.keys(READ_WORKLOADS);
  const best = bestOfRounds(__filename, LIBRARIES, workloads, isTimed);
  const shown = workloads.filter((name) => name !== LARGE);
  const ratios = (ours, peers, limitFor) =>
    shown.map((name) => {
      const listing = peers.filter((peer) => READ_WORKLOADS[name].valid || peer !== 'Sury');
      const theirs = listing.flatMap((peer) => best[peer][name] ?? []);
      if (theirs.length === 0 || !best[ours][name]) return '';
      const ratio = best[ours][name] / Math.min(...theirs);
      return against(ratio.toFixed(2), ratio <= limitFor(name));
    });
  const growth = (library) => {
    if (!best[library][LARGE]) return '';
    const ratio = best[library][LARGE] / 10 / best[library]['500 orders'];
    return against(
      ratio.toFixed(2),
      ratio <= 1.5 || PEERS.includes(library) || library === INLINE_THEN,
    );
  };
  const label = (library) =>
    [...PEERS, 'printed'].includes(library) ? library : library.replace(/^\w+/, '`$&`');
  const read = [
    table(
      ['Time', 'Target', ...shown],
      [
        ['`reader` over Valibot', '1.5', ...ratios('reader', ['Valibot'], () => 1.5)],
        ['`tryRead` over Valibot', '2', ...ratios('tryRead', ['Valibot'], () => 2)],
        [`\`tryRead\`, inline, over ${RELEASE}`, '2', ...ratios(INLINE, [INLINE_THEN], () => 2)],
        [
          '`compileReader` over the best peer',
          '1 or 1.25',
          ...ratios('compileReader', PEERS, limitOn),
        ],
        [
          '`compileReader` after other typesets, over alone',
          '1.25',
          ...ratios(BUSY, ['compileReader'], () => 1.25),
        ],
        ['A printed reader over `reader`', '1', ...ratios('printed', ['reader'], () => 1)],
        ['Making a `compileReader`, over `compile`', '3', ...ratios(MAKING, [COMPILING], () => 3)],
      ],
    ),
    table(
      ['Per call', ...shown, 'Per row, 5,000 over 500'],
      LIBRARIES.map((library) => [
        label(library),
        ...shown.map((name) => (best[library][name] ? duration(best[library][name]) : '')),
        growth(library),
      ]),
    ),
  ];
  return { blocks: { read: read.join('\n\n') } };
};
