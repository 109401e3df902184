import { Planner } from '../../read/plan/Planner';
import { programOf } from '../../read/plan/programOf';
import { READING } from '../../read/plan/Work';
import { type ReadOptions, setupOf } from '../../read/ReadOptions';
import { resolve } from '../../typeset/tree/resolve';
import { carrierOf } from '../runtime/carrier';
import { Printer } from './Printer';
import { mismatchCode } from './Printing';
import { callCode, imported, listCode, Printout } from './Printout';
import { UNWRAPPED } from './Wrapping';

/**
 * The code of a function that stands in for `reader`, for this one typeset. It throws `Unprintable` if there is
 * none. `name` is for the error, should the function be given another typeset.
 */
export function printReader(original: unknown, options: ReadOptions, name: string): string {
  const { typeset, pieces, digest } = carrierOf(original, options);
  const tree = resolve(typeset, options, { reads: true });
  const { root, callsWithin } = programOf(new Planner(tree, options, READING));
  const out = new Printout(pieces);
  const printer = new Printer(out, tree, setupOf(options));
  const plan = listCode([
    printer.field(root.facts, UNWRAPPED, 'input'),
    mismatchCode(out, typeset),
    callsWithin ? 1 : undefined,
    options.timeZone && imported('zoneNamed'),
    options.concurrency && imported('limited'),
  ]);
  const link = out.finish(printer.preamble, plan);
  return `(t,o)=>${callCode('printedReader', 't', 'o', out.value(name), digest, link)}`;
}
