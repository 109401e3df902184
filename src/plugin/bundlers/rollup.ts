import { entryOf } from '../../predicate/entryOf';
import { normalized, SCRIPT } from '../build/modules';
import { installedName } from '../build/peers';
import { transformModule } from '../build/transformModule';
import type { Host } from '../Host';
import { assertOptions, type PluginOptions } from '../PluginOptions';

// The bundlers' own types are not imported, so that a user of one need not install the others.

interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  addWatchFile(file: string): void;
  warn(message: string): void;
}

interface ViteConfig {
  readonly root: string;
  readonly command: string;
  readonly env: object;
  readonly define?: Record<string, unknown>;
}

interface HotUpdate {
  readonly file: string;
  readonly server: {
    readonly moduleGraph: {
      getModuleById(id: string): object | undefined;
      invalidateModule(module: object): void;
    };
  };
}

/** A plugin for Rollup or Vite. */
export interface BundlerPlugin {
  readonly name: string;
}

type HostSettings = Pick<Host, 'root' | 'isDevelopment' | 'define'>;

/** Also the script of a component, such as `Form.vue?vue&type=script&lang.ts`. */
const isScript = (id: string): boolean =>
  !id.startsWith('\0') &&
  !/[?&](?:raw|url|worker)\b/.test(id) &&
  (SCRIPT.test(id) || SCRIPT.test(id.split('?')[0]) || /\.(?:vue|svelte|astro)$/.test(id));

/** The hook `transform`. `onWatch` is told of each other file that a module depends on. */
function transformer(
  options: PluginOptions,
  settings: () => HostSettings,
  onWatch?: (file: string, id: string) => void,
): (this: RollupContext, code: string, id: string) => Promise<unknown> {
  assertOptions(options);
  return async function transform(code, id) {
    if (!isScript(id)) return null;
    const [own] = id.split('?');
    const host: Host = {
      ...settings(),
      resolve: async (specifier, importer) => {
        const found = await this.resolve(specifier, importer);
        return found && !found.external ? found.id : undefined;
      },
      watch: (file) => {
        if (normalized(file) === normalized(own)) return;
        this.addWatchFile(file);
        onWatch?.(normalized(file), id);
      },
      warn: (message) => this.warn(message),
    };
    return (await transformModule(code, own, options, host)) ?? null;
  };
}

/**
 * The plugin for Rollup.
 * @example export default { input: 'src/main.ts', plugins: [nodeResolve(), rtv.rollup({ strip: true })] };
 */
export function rollup(options: PluginOptions = {}): BundlerPlugin {
  const settings = { root: process.cwd(), isDevelopment: false, define: {} };
  // After the plugins that compile other languages, whatever their order.
  const transform = { order: 'post', handler: transformer(options, () => settings) };
  const plugin = { name: 'rtv-ts', transform };
  return plugin;
}

function definedBy({ env, define = {} }: ViteConfig): Host['define'] {
  const asCode = (value: unknown): string =>
    typeof value === 'string' ? value : JSON.stringify(value);
  const entries = Object.entries(define).map(([name, value]) => [
    name,
    asCode(value) ?? 'undefined',
  ]);
  return { 'import.meta.env': JSON.stringify(env), ...Object.fromEntries(entries) };
}

/**
 * The plugin for Vite.
 * @example export default { plugins: [rtv.vite({ strip: true })] };
 */
export function vite(options: PluginOptions = {}): BundlerPlugin {
  let settings: HostSettings;
  const dependents = new Map<string, Set<string>>();
  const plugin = {
    name: 'rtv-ts',
    // In the dev server this still comes before imports are rewritten, as the order `post` would not.
    enforce: 'post',
    // The server cannot find the printed code's import by itself, and would reload the page on meeting it.
    config: () => ({ optimizeDeps: { include: [`${installedName}/plugin/runtime`] } }),
    configResolved(config: ViteConfig): void {
      const isDevelopment = config.command === 'serve';
      settings = { root: config.root, isDevelopment, define: definedBy(config) };
    },
    transform: transformer(
      options,
      () => settings,
      (file, id) => entryOf(dependents, file, () => new Set()).add(id),
    ),
    // Vite would keep the code of a module that merely imports the changed file, and its plan with it.
    handleHotUpdate({ file, server: { moduleGraph } }: HotUpdate): void {
      for (const id of dependents.get(file) ?? []) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
    },
  };
  return plugin;
}
