const { inspect } = require('node:util');
const { compileReader, reader, tryRead, tryReadAsync } = require('rtv-ts/read');

/** Each way to read at once, and each way to read and wait, as a function of the input. */
function waysToRead(typeset, options) {
  const readers = [reader, compileReader].map((make) => make(typeset, { lint: false, ...options }));
  const fromStandard = ({ value, issues }) =>
    issues ? { valid: false, issues } : { valid: true, value };
  return {
    now: [(input) => tryRead(input, typeset, options), ...readers.map((each) => each.tryRead)],
    waiting: [
      (input) => tryReadAsync(input, typeset, options),
      ...readers.map((each) => each.tryReadAsync),
      async (input) => fromStandard(await readers[1]['~standard'].validate(input)),
    ],
  };
}

function agreed([first, ...others]) {
  // As text, which also holds them to one order of keys, and has one invalid date equal another.
  const textOf = (result) => inspect(result, { depth: 30 });
  for (const other of others) expect(textOf(other)).toBe(textOf(first));
  return first;
}

/** Reads through `read`, `reader` and `compileReader`, asserts that they agree, and returns the result. */
function readEverywhere(input, typeset, options) {
  return agreed(waysToRead(typeset, options).now.map((way) => way(input)));
}

/** The same, for a typeset whose functions may return promises. */
async function awaitEverywhere(input, typeset, options) {
  const results = [];
  for (const way of waysToRead(typeset, options).waiting) results.push(await way(input));
  return agreed(results);
}

module.exports = { agreed, awaitEverywhere, readEverywhere, waysToRead };
