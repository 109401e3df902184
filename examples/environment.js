// DATABASE_URL=postgres://localhost/app PORT=8080 node examples/environment.js
const { BOOLEAN, INT, issues, STRING, summarize } = require('rtv-ts');
const { clean, convert, withDefaults } = require('rtv-ts/value');

const settings = {
  DATABASE_URL: [STRING, { format: 'uri' }],
  PORT: [INT, { min: 1, max: 65535, default: 3000 }],
  VERBOSE: [BOOLEAN, { default: false }],
};

const config = clean(withDefaults(convert(process.env, settings), settings), settings);
const found = issues(config, settings);
// The issues name variables, never their values, so they are safe to log.
console.log(found.length === 0 ? config : summarize(found));
process.exitCode = found.length === 0 ? 0 : 1;
