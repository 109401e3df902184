import { dirname } from 'node:path';
import type { InputMap } from '../build/syntax';
import { transformModule } from '../build/transformModule';
import type { Host } from '../Host';
import { assertOptions, type PluginOptions } from '../PluginOptions';

/** As much of webpack's context as Turbopack has too, and what only webpack has as optional. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext?: string;
  readonly mode?: string;
  readonly _compiler?: { readonly options: { readonly plugins: readonly unknown[] } };
  getOptions(): PluginOptions;
  getResolve(
    options: object,
  ): (folder: string, specifier: string) => Promise<string | false | undefined>;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, code?: string, map?: unknown) => void;
}

/** The plain values that each `DefinePlugin` gives to a name. */
function definedIn({ _compiler: compiler }: LoaderContext): Host['define'] {
  const entries = (compiler?.options.plugins ?? [])
    .flatMap((plugin) =>
      Object.entries((plugin as { definitions?: object } | null)?.definitions ?? {}),
    )
    .filter(([name, value]) => /^[\w$.]+$/.test(name) && isJsonText(value));
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

function isJsonText(value: unknown): boolean {
  try {
    return Object(value) !== value && JSON.parse(String(value)) !== undefined;
  } catch {
    return false;
  }
}

/** The plugin as a loader, for webpack and Turbopack. */
export function loader(this: LoaderContext, code: string, map?: InputMap): void {
  const done = this.async();
  const options = this.getOptions();
  assertOptions(options);
  const resolve = this.getResolve({ dependencyType: 'esm' });
  const host: Host = {
    root: this.rootContext ?? process.cwd(),
    isDevelopment: (this.mode ?? process.env.NODE_ENV) === 'development',
    define: definedIn(this),
    resolve: (specifier, importer) =>
      resolve(dirname(importer), specifier).then(
        (found) => found || undefined,
        () => undefined,
      ),
    watch: (file) => this.addDependency(file),
    warn: (message) => this.emitWarning(new Error(message)),
  };
  const inputMap = typeof map === 'string' ? JSON.parse(map) : (map ?? undefined);
  transformModule(code, this.resourcePath, options, host, inputMap).then(
    (result) => done(null, result?.code ?? code, result?.map ?? map),
    done,
  );
}
