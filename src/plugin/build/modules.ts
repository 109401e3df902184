import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Host } from '../Host';
import type { PluginOptions } from '../PluginOptions';

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** With forward slashes, on every system. */
export const normalized = (path: string): string => path.replaceAll('\\', '/');

export const isDependency = (file: string): boolean => normalized(file).includes('/node_modules/');

/** Whether the plugin prints the readers of this module. */
export function holdsReaders(
  file: string,
  { include = [] }: PluginOptions,
  { root }: Host,
): boolean {
  const path = normalized(file);
  const isNamed = (one: string | RegExp): boolean =>
    typeof one === 'string'
      ? `${path}/`.startsWith(`${normalized(resolve(root, one))}/`)
      : path.search(one) >= 0;
  return SCRIPT.test(path) && (/\.rtv\.\w+$/.test(path) || [include].flat().some(isNamed));
}

/** The scripts of a project, less its dependencies and hidden folders. */
export function scriptsUnder(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be read holds nothing that the bundler could read.
    return [];
  }
  return entries.flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? scriptsUnder(path) : SCRIPT.test(path) ? path : [];
  });
}
