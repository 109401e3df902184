// The process in which users' modules run at build time.
import { optionsOf } from '../../impl/snapshot';
import type { Dictionary } from '../../predicate/objects';
import { isStandardSchema } from '../../predicate/standardSchema';
import type { Reader } from '../../read/readerOf';
import { printPlace } from '../../typeset/syntax/print';
import type { ChildReply, Printed, Request } from '../build/Findings';
import { ownRequire } from '../build/peers';
import { Unprintable } from '../print/Printout';
import { printReader } from '../print/printReader';
import { carrierOf } from '../runtime/carrier';
import { withClockShifted } from './clock';
import { placeOfDifference } from './differences';

type Builders = Record<string, (...given: unknown[]) => unknown>;

let runCount = 0;

/** The exports of a bundled module, which gets these builders. */
function run(code: string, builders: Builders): Promise<Dictionary> {
  const entry = (name: string): unknown =>
    name === 'rtv-ts/builder' ? builders : ownRequire(name);
  Object.assign(globalThis, { __rtvEntry: entry, __rtvRequire: ownRequire });
  // A module with the same text would not be run again.
  const source = Buffer.from(`${code}\n// ${runCount++}`).toString('base64');
  return import(`data:text/javascript;base64,${source}`);
}

/** Builders that also ask those which check nothing, and tell of any other answer. */
function comparing(builders: Builders, onDifference: () => void): Builders {
  const unchecked: Builders = ownRequire('rtv-ts/plugin/builder');
  const compared = ['bigint', 'int', 'number', 'string'].map((name) => [
    name,
    (...given: unknown[]) => {
      const typeset = builders[name](...given);
      if (placeOfDifference(typeset, unchecked[name](...given))) onDifference();
      return typeset;
    },
  ]);
  return { ...builders, ...Object.fromEntries(compared) };
}

const isReader = (value: unknown): value is Reader =>
  isStandardSchema(value) && 'tryRead' in value && optionsOf(value) !== undefined;

function print(now: Reader, later: unknown, name: string): Printed {
  if (!isReader(later)) return { cause: 'its module does not load with the clock set forward' };
  const [options = {}, laterOptions = {}] = [now, later].map(optionsOf);
  if (carrierOf(now.typeset, options).digest !== carrierOf(later.typeset, laterOptions).digest) {
    const place = placeOfDifference(now.typeset, later.typeset);
    const part = place ? `its typeset at ${printPlace(place)} differs` : 'its options differ';
    return { cause: `${part} from one run to the next` };
  }
  try {
    return { code: printReader(now.typeset, options, name) };
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    return { cause: `it has ${error.message}${error.place ? `, at ${error.place}` : ''}` };
  }
}

/** This process outlives a build, and the next may have other variables. */
function takeOver(env: Request['env']): void {
  for (const name of Object.keys(process.env))
    if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
}

async function answer({ code, label, env }: Request): Promise<ChildReply> {
  takeOver(env);
  const builders: Builders = ownRequire('rtv-ts/builder');
  let needsChecks = false;
  const now = await run(code, builders);
  const later = await withClockShifted(() =>
    run(
      code,
      comparing(builders, () => (needsChecks = true)),
    ),
  ).catch((): Dictionary => ((needsChecks = true), {}));
  const readers = Object.entries(now).flatMap(([name, value]) =>
    isReader(value) ? [[name, print(value, later[name], `"${name}" in ${label}`)]] : [],
  );
  return { readers: Object.fromEntries(readers), needsChecks };
}

const describe = (error: unknown): ChildReply => ({ error: `it threw ${String(error)}` });

process.on('message', async (request: Request) =>
  process.send?.(await answer(request).catch(describe)),
);
// What a module does after it has loaded is none of the build's business.
process.on('uncaughtException', () => {});
process.on('disconnect', () => process.exit());
process.send?.('ready');
