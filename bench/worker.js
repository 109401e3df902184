// Times one library on one workload, in a process of its own. Prints nanoseconds per call.
const { COMPILERS, VALIDATORS } = require('./libraries');
const { times, WORKLOADS } = require('./workloads');

const WARM_UP_MS = 400;
const SAMPLE_MS = 40;
const SAMPLES = 9;

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function timePasses(verdictOf, inputs, valid, passes) {
  let right = 0;
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let i = 0; i < inputs.length; i++) if (verdictOf(inputs[i]) === valid) right++;
  }
  const elapsed = performance.now() - start;
  if (right !== passes * inputs.length) throw new Error('A verdict was wrong');
  return elapsed;
}

async function timeValidator(library, name) {
  const { typeset, valid, inputs: makeInputs, counter } = WORKLOADS[name];
  const verdictOf = await VALIDATORS[library](typeset, name);
  const inputs = makeInputs();
  let passes = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const elapsed = timePasses(verdictOf, inputs, valid, passes);
    spent += elapsed;
    if (elapsed < SAMPLE_MS / 2) passes *= 2;
  }
  const samples = times(SAMPLES, () => timePasses(verdictOf, inputs, valid, passes));
  if (verdictOf(counter()) === valid) throw new Error('The counter-example got the wrong verdict');
  // Other work on the machine only ever adds time, so the best sample is the truest.
  return (Math.min(...samples) * 1e6) / (passes * inputs.length);
}

async function timeCompiler(library, name) {
  const { typeset, inputs } = WORKLOADS[name];
  const [makeSchema, compileAndCheck] = await COMPILERS[library]();
  const [input] = inputs();
  const value = Array.isArray(input) ? input.slice(0, 1) : input;
  const samples = [];
  for (let i = 0; i < 400; i++) {
    // A new key each time, or the engine's cache of compiled source would answer.
    const schema = await makeSchema({ [`key${i}`]: typeset });
    const wrapped = { [`key${i}`]: value };
    const start = performance.now();
    if (!compileAndCheck(schema, wrapped)) throw new Error('A verdict was wrong');
    samples.push(performance.now() - start);
  }
  return median(samples) * 1e6;
}

const [library, name] = process.argv.slice(2);
(library in COMPILERS ? timeCompiler : timeValidator)(library, name).then(console.log);
