const { readdirSync } = require('node:fs');
const { join } = require('node:path');

/** The real OpenAPI documents of one version in `@readme/oas-examples`. */
function exampleApis(version) {
  const folder = join(__dirname, '../../node_modules/@readme/oas-examples', version, 'json');
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  return files.map((file) => require(join(folder, file)));
}

module.exports = { exampleApis };
