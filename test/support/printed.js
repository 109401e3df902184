// Prints a reader in this process, as the plugin's child does, and links the code with the built runtime.
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const runtime = require('rtv-ts/plugin/runtime');

const { outputFiles } = buildSync({
  stdin: {
    contents: "export * from './printReader'; export { Unprintable } from './Printout';",
    resolveDir: join(__dirname, '../../src/plugin/print'),
  },
  bundle: true,
  format: 'cjs',
  write: false,
});
const printer = { exports: {} };
new Function('module', outputFiles[0].text)(printer);
const { printReader, Unprintable } = printer.exports;

/** What the plugin puts in place of `reader`. */
const standInFor = (typeset, options = {}) =>
  new Function('__rtv', `return ${printReader(typeset, options, 'the test')}`)(runtime);

const printed = (typeset, options) => standInFor(typeset, options)(typeset, options);

/** Undefined if the typeset has no printed form. */
function printedIfItCan(typeset, options) {
  try {
    return printed(typeset, options);
  } catch (error) {
    if (error instanceof Unprintable) return undefined;
    throw error;
  }
}

module.exports = { printed, printedIfItCan, printReader, standInFor };
