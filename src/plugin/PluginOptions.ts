/**
 * Settings for the build plugin.
 * @example rtv.vite({ strip: true, include: [/\/forms\//] });
 */
export interface PluginOptions {
  /** Makes `config.enabled` false, and drops what only the checks that it guards use. Default: `false`. */
  strip?: boolean;
  /** Modules whose readers are printed, besides `*.rtv.*`: regexes for their paths, files, or folders. */
  include?: string | RegExp | readonly (string | RegExp)[];
}

/** Throws for an option that is not valid. */
export function assertOptions(options: PluginOptions): void {
  const { strip = false, include = [], ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new Error(`rtv-ts/plugin has no option "${unknown}"`);
  if (typeof strip !== 'boolean') throw new Error('Invalid option strip: expected true or false');
  // A regex may come from another realm.
  const isPattern = (one: unknown): boolean =>
    typeof one === 'string' || typeof (one as RegExp | undefined)?.test === 'function';
  if (![include].flat().every(isPattern))
    throw new Error('Invalid option include: expected paths or regexes');
  const glob = [include].flat().find((one) => typeof one === 'string' && one.includes('*'));
  if (glob)
    throw new Error(`Invalid option include: "${glob}" is a glob; give a folder or a regex`);
}
