// Times one library on one workload, in a process of its own. Prints nanoseconds per call.
const { COMPILERS, LISTERS, VALIDATORS, verdictOfLister } = require('./libraries');
const { timeCalls } = require('./timing');
const { WORKLOADS } = require('./workloads');

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function timeValidator(library, name) {
  const { typeset, valid, inputs: makeInputs, counter, issueCount } = WORKLOADS[name];
  const verdictOf =
    library in LISTERS
      ? verdictOfLister(await LISTERS[library](typeset), issueCount)
      : await VALIDATORS[library](typeset, name);
  const time = timeCalls(verdictOf, makeInputs(), valid);
  if (verdictOf(counter()) === valid) throw new Error('The counter-example got the wrong verdict');
  return time;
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
