import { Call, verdictOf } from '../../impl/execute';
import { formKindOf } from '../../read/input/forms';
import { perform, type Program } from '../../read/perform';
import { Planner } from '../../read/plan/Planner';
import { programOf } from '../../read/plan/programOf';
import type { Work } from '../../read/plan/Work';
import {
  CONVERT,
  DROP_UNEXPECTED,
  LENIENT,
  OPERATION,
  PREPARE,
  STRIP,
} from '../../read/state/modes';
import { failureOf, outputOf } from '../../read/state/Outcome';
import { ReadRun } from '../../read/state/ReadRun';
import { RtvError, withOrigin } from '../../result/RtvError';
import { limitOf, MAX_DEPTH } from '../../typeset/syntax/limits';
import type { Options } from '../../typeset/syntax/Typeset';
import type { Alternative, Tree } from '../../typeset/tree/Node';
import { resolve } from '../../typeset/tree/resolve';
import { OPERATION_RULES } from './fieldRules';
import { planReview } from './review';
import { withoutUnexpected } from './unexpected';

// `convert`, `withDefaults`, `clean` and `decode` are each one part of a read, that refuses nothing.

export type Operation = 'convert' | 'fill' | 'clean' | 'decode';

const MODES: Readonly<Record<Operation, number>> = {
  convert: /*#__PURE__*/ (() => PREPARE | CONVERT)(),
  fill: PREPARE,
  clean: /*#__PURE__*/ (() => PREPARE | STRIP | DROP_UNEXPECTED)(),
  decode: 0,
};

const MAX_PASSES = 8;

/** The plan for one operation. */
export function programOfOperation(
  operation: Operation,
  tree: Tree,
  options: Options,
  review?: Work['review'],
): Program {
  const work = {
    prepares: operation === 'convert' || operation === 'fill',
    tidies: false,
    fills: operation === 'fill',
    decodes: operation === 'decode',
    transforms: false,
    review,
    fieldRules: OPERATION_RULES,
    replace: operation === 'clean' ? withoutUnexpected : undefined,
  };
  return programOf(new Planner(tree, options, work));
}

/** Runs an operation over a value. It throws only for too deep a value, or for a user's function. */
export function operate(
  operation: Operation,
  program: Program,
  value: unknown,
  options: Options,
): unknown {
  const maxDepth = limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH);
  const setup = { options, maxDepth, maxIssues: 0, concurrency: Infinity, zone: undefined };
  const mode = MODES[operation] | LENIENT | OPERATION;
  const reading = perform(program, new ReadRun(value, setup), mode);
  const failure = failureOf(reading);
  if (failure === undefined) return outputOf(reading);
  throw withOrigin(new RtvError(failure), new Call(value, program.typeset, options));
}

/** Whether a change to one part of a value can alter how another part is read or judged. */
function isEntangled({ nodes }: Tree): boolean {
  const entangles = ({ type, list, patterns, rest }: Alternative): boolean =>
    type === 'SAME_AS' ||
    type === 'SET' ||
    list.length > 0 ||
    patterns.length > 0 ||
    rest !== undefined;
  return nodes.some(
    ({ alternatives, validator }) =>
      validator || alternatives.length > 1 || alternatives.some(entangles),
  );
}

/**
 * Repeats an operation until it changes nothing, as a changed value may match an earlier branch of a
 * union. A valid value, or a valid part of one, that it would spoil is kept.
 */
export function settle(
  operation: Operation,
  value: unknown,
  typeset: unknown,
  given: Options | undefined,
): unknown {
  const options = given ?? {};
  const tree = resolve(typeset, options);
  const program = programOfOperation(operation, tree, options, planReview);
  const pass = (input: unknown): unknown => operate(operation, program, input, options);
  let result = pass(value);
  if (Object.is(result, value) || !isEntangled(tree)) return result;
  for (let count = 1, before; count < MAX_PASSES && !Object.is(result, before); count++) {
    before = result;
    result = pass(before);
  }
  // A form that passes has had none of its fields looked at.
  const wasValid = (): boolean => !formKindOf(value) && verdictOf(value, typeset, options);
  return verdictOf(result, typeset, options) || !wasValid() ? result : value;
}
