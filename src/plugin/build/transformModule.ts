import type { Host } from '../Host';
import type { PluginOptions } from '../PluginOptions';
import { dropTypesets, withEachMemberNamed } from './dropTypesets';
import { evaluate, type Evaluation, ModuleError } from './evaluate';
import { holdsReaders, isDependency, normalized } from './modules';
import { Origins } from './Origins';
import { isOwnFile, mentionsPackage } from './peers';
import { readerCallsIn, replaceReaders } from './replaceReaders';
import { stripGuards } from './stripGuards';
import { type InputMap, Script } from './syntax';
import { builderImportsIn, hasBeenChecked, useUncheckedBuilders } from './uncheckedBuilders';

export type Transformed = ReturnType<Script['write']>;

async function evaluateWatched(file: string, host: Host): Promise<Evaluation> {
  let files: readonly string[] = [];
  try {
    const evaluation = await evaluate(file, host);
    files = evaluation.files;
    return evaluation;
  } catch (error) {
    if (error instanceof ModuleError) files = error.files;
    throw error;
  } finally {
    for (const each of files) if (!isDependency(each)) host.watch(each);
  }
}

/** Whether a module may need a change, going by its text alone. */
function isOfInterest(code: string, file: string, options: PluginOptions, host: Host): boolean {
  if (isOwnFile(normalized(file))) return false;
  if (holdsReaders(file, options, host)) return true;
  if (isDependency(file)) return !!options.strip && mentionsPackage(code);
  if (options.strip) return mentionsPackage(code) || /\benabled\b/.test(code);
  return !host.isDevelopment && mentionsPackage(code) && code.includes('/builder');
}

/** All that the plugin does to one module. Undefined if it leaves the module as it is. */
export async function transformModule(
  code: string,
  file: string,
  options: PluginOptions,
  host: Host,
  inputMap?: InputMap,
): Promise<Transformed | undefined> {
  if (!isOfInterest(code, file, options, host)) return undefined;
  const parsed = new Script(code, file);
  const origins = await Origins.of(parsed, host);
  const script = options.strip ? withEachMemberNamed(parsed, origins) : parsed;
  const calls = holdsReaders(file, options, host) ? readerCallsIn(script, origins) : [];
  const evaluation = calls.length > 0 ? await evaluateWatched(file, host) : undefined;
  const builders = host.isDevelopment ? [] : builderImportsIn(script);
  const isChecked = builders.length > 0 && (await hasBeenChecked(file, options, host));
  if (!evaluation && !isChecked && !options.strip) return undefined;

  if (evaluation) replaceReaders(script, calls, evaluation, host);
  if (options.strip) {
    stripGuards(script, origins);
    dropTypesets(script, origins);
  }
  if (isChecked) useUncheckedBuilders(builders);
  return script.write(inputMap);
}
