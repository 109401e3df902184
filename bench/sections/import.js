const { against, duration, measure } = require('../report');

/** From the schema to the first verdict, in a cold process. */
function timeImport() {
  const schema = require('@octokit/webhooks-schemas');
  const payload = require('../../examples/pullRequest').realPayloads()[0];
  const { compile } = require('rtv-ts');
  const { fromJsonSchema } = require('rtv-ts/json-schema');
  const Ajv = require('ajv');
  const start = performance.now();
  const accepts =
    process.argv[2] === 'ours'
      ? compile(fromJsonSchema(schema)).is
      : new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const verdicts = [accepts(payload), accepts({ action: 1 })];
  return {
    time: (performance.now() - start) * 1e6,
    verdicts,
    definitions: Object.keys(schema.definitions).length,
  };
}

if (require.main === module) console.log(JSON.stringify(timeImport()));

module.exports = () => {
  const bestOf = (who) =>
    [1, 2, 3].map(() => measure(__filename, who)).sort((a, b) => a.time - b.time)[0];
  const [ours, ajv] = [bestOf('ours'), bestOf('ajv')];
  if (`${ours.verdicts}` !== `${ajv.verdicts}`) throw new Error('The verdicts differ');
  const time = against(duration(ours.time), ours.time < 1e9);
  return {
    blocks: {
      import: `GitHub's webhook schema, with ${ours.definitions} definitions, imports and compiles in ${time}: ${(ours.time / ajv.time).toFixed(2)} of the time that Ajv takes.`,
    },
  };
};
