// npm run playground [-- port]
// Builds the page and the docs into build/playground/, which any static host can serve, and serves it here.
const { join } = require('node:path');
const esbuild = require('esbuild');
const { writeManual } = require('./manual');

const DEFAULT_PORT = 5180;

/** Returns the page's address, and a function that stops the server. Port 0 is any free one. */
async function serve(port, outdir = join(__dirname, '../build/playground')) {
  const context = await esbuild.context({
    absWorkingDir: __dirname,
    entryPoints: ['index.html', 'style.css', 'manual.css', 'main.ts', 'worker.ts'],
    loader: { '.html': 'copy' },
    bundle: true,
    format: 'esm',
    minify: true,
    target: 'es2022',
    outdir,
  });
  try {
    await context.rebuild();
    writeManual(outdir);
    const server = await context.serve({ host: '127.0.0.1', port, servedir: outdir });
    return { url: `http://127.0.0.1:${server.port}/`, stop: () => context.dispose() };
  } catch (error) {
    await context.dispose();
    throw error;
  }
}

if (require.main === module) {
  serve(Number(process.argv[2] ?? DEFAULT_PORT)).then(
    ({ url }) => console.log(`The playground is at ${url} (Ctrl+C stops it)`),
    (error) => {
      console.error(`${error.message}\nTo use another port: npm run playground -- 8000`);
      process.exitCode = 1;
    },
  );
}

module.exports = { serve };
