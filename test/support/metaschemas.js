const { readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');

const files = ['ajv', 'ajv-draft-04'].flatMap((name) => {
  const folder = join(dirname(require.resolve(name)), 'refs');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.json'))
    .map((file) => require(join(folder, file)));
});

/** The metaschemas of all five drafts, as Ajv's packages have them, by their URIs. */
const metaschemas = Object.fromEntries(
  files
    .filter((schema) => schema.$id ?? schema.id)
    .map((schema) => [(schema.$id ?? schema.id).replace(/#$/, ''), schema]),
);

module.exports = { metaschemas };
