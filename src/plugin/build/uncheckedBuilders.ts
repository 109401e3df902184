import { readFileSync } from 'node:fs';
import type { types } from '@babel/core';
import { entryOf } from '../../predicate/entryOf';
import type { Host } from '../Host';
import type { PluginOptions } from '../PluginOptions';
import { evaluate } from './evaluate';
import { holdsReaders, normalized, scriptsUnder } from './modules';
import { entryNamedBy, mentionsPackage } from './peers';
import type { Script } from './syntax';

const scriptsByRoot = new Map<string, string[]>();

/** The specifiers by which a module imports the builders, or hands them on. */
export function builderImportsIn({ program }: Script): types.StringLiteral[] {
  return program.node.body.flatMap((node) => {
    const source = 'source' in node ? node.source : undefined;
    return source && entryNamedBy(source.value)?.entry === '/builder' ? source : [];
  });
}

/**
 * Whether a module has been run at build time, with the builders' checks, as a part of one that holds readers.
 * A bundler may come to it before it comes to that one, so all of those in the project are asked.
 */
export async function hasBeenChecked(
  file: string,
  options: PluginOptions,
  host: Host,
): Promise<boolean> {
  const holders = holdsReaders(file, options, host)
    ? [file]
    : entryOf(scriptsByRoot, host.root, () => scriptsUnder(host.root)).filter((each) =>
        holdsReaders(each, options, host),
      );
  const evaluations = await Promise.allSettled(
    holders.map(async (each) => {
      const code = readFileSync(each, 'utf8');
      return each === file || (mentionsPackage(code) && /reader/i.test(code))
        ? evaluate(each, host)
        : undefined;
    }),
  );
  // One that fails will say so itself, if it is a part of the build.
  const users = evaluations
    .flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
    .filter(({ files }) => files.map(normalized).includes(normalized(file)));
  for (const { files } of users) files.forEach((each) => host.watch(each));
  return users.length > 0 && users.every(({ needsChecks }) => !needsChecks);
}

export function useUncheckedBuilders(imports: readonly types.StringLiteral[]): void {
  for (const source of imports) {
    source.value = source.value.replace(/\/builder$/, '/plugin/builder');
    source.extra = undefined;
  }
}
