const { against, duration, measure, table } = require('../report');
const { OPERATIONS } = require('../scaleWorker');

const FLAT = 2e6;
const ON_PLANS = ['convert', 'withDefaults', 'clean', 'decode'];
const megabytes = (bytes) => `${Math.max(bytes / 1e6, 0).toFixed(1)} MB`;
const run = (...args) => measure('--expose-gc', 'scaleWorker.js', ...args);

module.exports = () => {
  const rows = Object.keys(OPERATIONS).map((name) => {
    const { small, large, held } = run(name);
    const ratio = large / small;
    if (name === 'check' && held < FLAT)
      throw new Error("The memory probe did not see check's mvv");
    const isFlat = /(^|\.)(is|issues)$/.test(name);
    const limit = isFlat ? FLAT : ON_PLANS.includes(name) ? 150e6 : Infinity;
    return [
      `\`${name}\``,
      duration(small),
      duration(large),
      against(ratio.toFixed(2), ratio <= 1.5),
      against(megabytes(held), held < limit),
    ];
  });
  const { held } = run('churn');
  const churn = `After a million calls, each with a fresh typeset and a new regex, the heap has grown by ${against(megabytes(held), held < FLAT)}.`;
  return {
    blocks: {
      scale: `${table(['Per row', '100,000 rows', '1,000,000 rows', 'Ratio', 'Memory held'], rows)}\n\n${churn}`,
    },
  };
};
