// DATABASE_URL=postgres://localhost/app PORT=8080 node examples/environment.js
const { BOOLEAN, INT, STRING, summarize } = require('rtv-ts');
const { tryRead } = require('rtv-ts/read');

const settings = {
  DATABASE_URL: [STRING, { format: 'uri' }],
  VERBOSE: [BOOLEAN, { default: false }],
  PORT: [INT, { min: 1, max: 65535, default: 3000 }],
};

const { valid, value, issues } = tryRead(process.env, settings, { convert: true });
// The issues name variables, never their values, so they are safe to log.
console.log(valid ? value : summarize(issues));
process.exitCode = valid ? 0 : 1;
