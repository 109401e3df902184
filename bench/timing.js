const { times } = require('./workloads');

const WARM_UP_MS = 400;
const SAMPLE_MS = 40;
const SAMPLES = 9;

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

/** Nanoseconds per call of a function that must return `valid` for each input. */
function timeCalls(verdictOf, inputs, valid) {
  let passes = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const elapsed = timePasses(verdictOf, inputs, valid, passes);
    spent += elapsed;
    if (elapsed < SAMPLE_MS / 2) passes *= 2;
  }
  const samples = times(SAMPLES, () => timePasses(verdictOf, inputs, valid, passes));
  // Other work on the machine only ever adds time, so the best sample is the truest.
  return (Math.min(...samples) * 1e6) / (passes * inputs.length);
}

/** The same, for a function whose result is awaited, and has no `issues`. */
async function timeAwaited(resultOf, inputs) {
  const sample = async (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < milliseconds; calls += inputs.length)
      for (const input of inputs)
        if ((await resultOf(input)).issues) throw new Error('A verdict was wrong');
    return ((performance.now() - start) * 1e6) / calls;
  };
  let best = await sample(WARM_UP_MS);
  for (let i = 0; i < SAMPLES; i++) best = Math.min(best, await sample(SAMPLE_MS));
  return best;
}

module.exports = { timeAwaited, timeCalls };
