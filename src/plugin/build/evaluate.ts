import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Host } from '../Host';
import { bundleModule } from './bundleModule';
import type { Findings } from './Findings';
import { normalized } from './modules';
import { ownRequire } from './peers';
import { runInChild } from './runInChild';

export interface Evaluation extends Findings {
  /** The module, and all that it imports. */
  readonly files: readonly string[];
  /** An import that only the bundler can make. The module has then not been run. */
  readonly virtual?: string | undefined;
}

/** A failure that a change to any of these files may cure. */
export class ModuleError extends Error {
  constructor(
    message: string,
    readonly files: readonly string[],
  ) {
    super(message);
  }
}

const hashOf = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

const contentOf = (file: string): string | undefined =>
  existsSync(file) ? readFileSync(file, 'latin1') : undefined;

export const labelOf = (file: string, { root }: Host): string => normalized(relative(root, file));

/** Tells this build of the package from every other. */
function ownStamp(): unknown {
  const { size, ctimeMs } = statSync(ownRequire.resolve('rtv-ts/plugin'));
  return [size, ctimeMs];
}

/** The variables of the environment that some code names. */
function variablesIn(code: string): unknown {
  const words = new Set(code.includes('process.env') ? code.match(/\w+/g) : []);
  return Object.entries(process.env).filter(([name]) => words.has(name));
}

/** A cache is only a help, so one that cannot be read or written is no error. */
async function cached(file: string, make: () => Promise<Findings>): Promise<Findings> {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    const findings = await make();
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, JSON.stringify(findings));
    } catch {
      // The next build does the work again.
    }
    return findings;
  }
}

async function evaluateAnew(file: string, host: Host): Promise<Evaluation> {
  const label = labelOf(file, host);
  let files: readonly string[] = [file];
  try {
    const { code, virtual, ...bundle } = await bundleModule(file, host);
    files = bundle.files;
    if (virtual !== undefined) return { files, virtual, readers: {}, needsChecks: true };
    const key = hashOf(ownStamp(), label, code, variablesIn(code));
    const cacheFile = join(host.root, 'node_modules/.cache/rtv-ts', `${key}.json`);
    return {
      ...(await cached(cacheFile, () => runInChild({ code, label, env: { ...process.env } }))),
      files,
    };
  } catch (error) {
    throw new ModuleError(
      `rtv-ts/plugin could not run ${label}: ${(error as Error).message}`,
      files,
    );
  }
}

interface Attempt {
  readonly evaluation: Promise<Evaluation>;
  /** Resolves to a test of whether all that it depended on is still the same. */
  readonly isCurrent: Promise<() => boolean>;
}

const attempts = new Map<string, Attempt>();

function attempt(file: string, host: Host): Attempt {
  const evaluation = evaluateAnew(file, host);
  const isCurrent = evaluation.then(
    ({ files }) => {
      const stamp = (): string => hashOf(files.map(contentOf), process.env);
      const then = stamp();
      return () => stamp() === then;
    },
    (error: ModuleError) => {
      // Those who ask at about the same time share the failure, so that a module hangs only once.
      const stamp = (): string => hashOf(error.files.map(contentOf));
      const [then, until] = [stamp(), Date.now() + 1000];
      return () => Date.now() < until && stamp() === then;
    },
  );
  return { evaluation, isCurrent };
}

/** Runs a module and prints its readers, unless that has been done for the same content. */
export async function evaluate(file: string, host: Host): Promise<Evaluation> {
  const key = hashOf(normalized(file), host.root, host.define);
  const known = attempts.get(key);
  const isStale = !known || !(await known.isCurrent)();
  if (isStale && attempts.get(key) === known) attempts.set(key, attempt(file, host));
  return (attempts.get(key) as Attempt).evaluation;
}
