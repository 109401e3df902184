const { inspect } = require('node:util');
const fc = require('fast-check');

/** Runs a seeded property that draws what it needs from `dice`. `RUNS` scales it for a long soak. */
function forAll(runs, seed, property) {
  const rolls = fc.noBias(fc.infiniteStream(fc.nat(2 ** 20)));
  const numRuns = runs * Number(process.env.RUNS ?? 1);
  const run = (stream) => {
    const below = (n) => stream.next().value % n;
    const dice = {
      below,
      chance: (p) => below(1000) < p * 1000,
      pick: (list) => list[below(list.length)],
      list: (max, make) => Array.from({ length: below(max + 1) }, (_, i) => make(i)),
      some: (object, p) => Object.fromEntries(Object.entries(object).filter(() => dice.chance(p))),
      /** What to show if the property fails. */
      note: (...parts) => void (notes = parts),
    };
    let notes = [];
    try {
      property(dice);
    } catch (error) {
      const shown = inspect(notes, {
        depth: 12,
        breakLength: 400,
        compact: 30,
      });
      throw new Error(`For ${shown}\n${error.stack}`, { cause: error });
    }
  };
  const details = fc.check(fc.property(rolls, run), { seed, numRuns, endOnFailure: true });
  if (details.failed) throw new Error(details.errorInstance.message);
}

/** Draws cases first, since `forAll` cannot wait. `make` returns `{ typeset, input, options }` and more. */
async function forEachCase(runs, seed, make, property) {
  const cases = [];
  forAll(runs, seed, (dice) => void cases.push(make(dice)));
  for (const each of cases) {
    try {
      await property(each);
    } catch (error) {
      const shown = inspect([each.input, each.typeset, each.options], {
        depth: 14,
        breakLength: 400,
        compact: 30,
      });
      throw new Error(`For ${shown}\n${error.stack}`, { cause: error });
    }
  }
}

module.exports = { forAll, forEachCase };
