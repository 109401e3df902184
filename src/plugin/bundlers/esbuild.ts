import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Loader, OnLoadResult, PluginBuild } from 'esbuild';
import { ModuleError } from '../build/evaluate';
import { SCRIPT } from '../build/modules';
import { transformModule } from '../build/transformModule';
import type { Host } from '../Host';
import { assertOptions, type PluginOptions } from '../PluginOptions';

/** A plugin for esbuild. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void;
}

async function load(
  file: string,
  build: PluginBuild,
  options: PluginOptions,
): Promise<OnLoadResult | undefined> {
  const { absWorkingDir = process.cwd(), define = {}, loader: loaders } = build.initialOptions;
  const watchFiles = [file];
  const warnings: { text: string }[] = [];
  const host: Host = {
    root: absWorkingDir,
    isDevelopment: false,
    define,
    async resolve(specifier, importer) {
      const request = {
        importer,
        resolveDir: dirname(importer),
        kind: 'import-statement',
      } as const;
      const { path, external, namespace } = await build.resolve(specifier, request);
      if (!path || external) return undefined;
      return namespace === 'file' ? path : `\0${path}`;
    },
    watch: (each) => watchFiles.push(each),
    warn: (text) => warnings.push({ text }),
  };
  try {
    const result = await transformModule(await readFile(file, 'utf8'), file, options, host);
    if (!result) return undefined;
    const map = Buffer.from(JSON.stringify(result.map)).toString('base64');
    const contents = `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
    const loader = loaders?.[extname(file)] ?? (extname(file).replace(/^\.[cm]?/, '') as Loader);
    return { contents, loader, warnings, watchFiles };
  } catch (error) {
    if (error instanceof ModuleError) return { errors: [{ text: error.message }], watchFiles };
    throw error;
  }
}

/**
 * The plugin for esbuild.
 * @example await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [rtv.esbuild({ strip: true })] });
 */
export function esbuild(options: PluginOptions = {}): EsbuildPlugin {
  assertOptions(options);
  return {
    name: 'rtv-ts',
    setup(given) {
      const build = given as PluginBuild;
      build.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path }) => load(path, build, options));
    },
  };
}
