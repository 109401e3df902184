import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { extname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Host } from '../Host';
import { normalized, SCRIPT } from './modules';
import { entryNamedBy, esbuild } from './peers';

/** A module with all that it imports, but for this package, which it gets from the global `__rtvEntry`. */
export interface Bundle {
  readonly code: string;
  readonly files: readonly string[];
  /** An import that only the bundler can make, if there is one. */
  readonly virtual: string | undefined;
}

/** A CommonJS dependency may ask for one of Node's modules. */
const BANNER = 'const require = globalThis.__rtvRequire;';

export async function bundleModule(file: string, host: Host): Promise<Bundle> {
  let virtual: string | undefined;
  const byHost: Plugin = {
    name: 'rtv-ts-host',
    setup(build) {
      build.onResolve({ filter: /./ }, async ({ path, importer, kind }) => {
        const own = entryNamedBy(path);
        if (own) return { path: `rtv-ts${own.entry}`, namespace: 'own' };
        if (kind === 'entry-point' || isBuiltin(path)) return undefined;
        // What is imported later plays no part in a typeset.
        if (kind === 'dynamic-import') return { path, external: true };
        const id = await host.resolve(path, importer);
        // A dev server may name a copy of a dependency that it has yet to make.
        if (id === undefined || normalized(id).includes('/node_modules/.vite/')) return undefined;
        const isFile = existsSync(id.replace(/\?v=\w+$/, ''));
        if (!isFile) virtual = path;
        const isRun = isFile && (SCRIPT.test(id.split('?')[0]) || extname(id) === '.json');
        return isRun ? { path: resolve(id.split('?')[0]) } : { path, namespace: 'asset' };
      });
      build.onLoad({ filter: /./, namespace: 'own' }, ({ path }) => ({
        contents: `module.exports = globalThis.__rtvEntry(${JSON.stringify(path)});`,
      }));
      build.onLoad({ filter: /./, namespace: 'asset' }, () => ({
        // Its address is not known yet, so a typeset that holds it must not be the same in two runs.
        contents: 'module.exports = `/${Math.random()}`;',
      }));
    },
  };
  const { outputFiles, metafile } = await esbuild().build({
    entryPoints: [file],
    absWorkingDir: host.root,
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    jsx: 'transform',
    logLevel: 'silent',
    define: { 'import.meta.env': 'process.env', ...host.define },
    banner: { js: BANNER },
    plugins: [byHost],
  });
  if (outputFiles[0].text.includes('import.meta.glob')) virtual ??= 'import.meta.glob';
  const inputs = Object.keys(metafile.inputs).map((name) => resolve(host.root, name));
  return { code: outputFiles[0].text, files: inputs.filter((each) => existsSync(each)), virtual };
}
