import { check } from '../impl/check';
import { errorOf, issuesOf, resultOf, type Start, verdictOf } from '../impl/execute';
import { keepOptions, snapshotOf } from '../impl/snapshot';
import { PASSED } from '../result/Result';
import { type RtvError, toThrow } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import type { Run } from '../run/Run';
import { Visit } from '../run/Visit';
import type { Infer, Mvv } from '../typeset/static/Infer';
import type { Spelt } from '../typeset/static/Spelling';
import { copyOfPart } from '../typeset/syntax/copy';
import { limitOf, MAX_DEPTH } from '../typeset/syntax/limits';
import type { Issue, Options, Typeset, TypesetLike } from '../typeset/syntax/Typeset';
import type { Node } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { analyze, type Facts } from './analyze';
import { asResult } from './explain';
import { type Generated, load } from './jit';
import { UNEXPLAINED_REFUSAL } from './Refusal';
import { type StandardProps, standardProps } from './standard';

/**
 * A compiled typeset. Its functions need no `this`, and ignore `config.enabled`.
 * @example const user: Validator<{ id: number }> = compile({ id: INT });
 */
export interface Validator<T = unknown, Kept = T> {
  /** The snapshot that it checks against. */
  readonly typeset: Typeset;
  readonly is: (value: unknown) => value is T;
  readonly check: (value: unknown) => RtvSuccess<Kept> | RtvError;
  readonly verify: (value: unknown) => RtvSuccess<Kept>;
  readonly parse: (value: unknown) => T;
  readonly issues: (value: unknown) => Issue[];
  readonly '~standard': StandardProps<T>;
}

type Guard = (value: unknown) => boolean;
type Checker = (value: unknown) => RtvSuccess | RtvError;

/** Runs generated code. It counts no steps, so the run must be told if it can recurse. */
function runCode(code: Generated, value: unknown, run: Run, { tracksDepth }: Facts): unknown {
  if (tracksDepth) run.mayGoDeep = true;
  return code(value, run);
}

function guardOf(code: Generated, root: Node, facts: Facts, options: Options): Guard {
  if (!facts.usesState) return code as Guard;
  const start: Start = (value, typeset, at) =>
    runCode(code, value, at.run, facts) ? PASSED : new Visit(value, typeset, at).refuse('type');
  return (value) => verdictOf(value, root.source, options, start);
}

function checkerOf(code: Generated, root: Node, facts: Facts, options: Options): Checker {
  const { source } = root;
  if (!facts.usesState) {
    return (value) => {
      const mvv = code(value);
      return mvv === UNEXPLAINED_REFUSAL
        ? resultOf(value, source, options)
        : new RtvSuccess({ mvv });
    };
  }
  const start: Start = (value, typeset, at) => {
    const built = runCode(code, value, at.run, facts);
    return built === UNEXPLAINED_REFUSAL ? check(value, typeset, at) : asResult(built);
  };
  return (value) => resultOf(value, source, options, start);
}

/**
 * Generates a validator for a typeset as it is now. Where generating code is forbidden, the
 * validator interprets.
 * @example
 * const user = compile({ id: INT, name: STRING });
 * if (user.is(body)) greet(body.name);
 */
export function compile<const T extends TypesetLike>(
  typeset: Spelt<T>,
  options?: Options,
): Validator<Infer<T>, Mvv<T>>;
export function compile(typeset: unknown, given?: Options): Validator {
  const options = snapshotOf(given);

  const source = copyOfPart(typeset, []);
  const tree = resolve(source, options);
  const { root } = tree;
  const facts = analyze(tree, limitOf(options.maxDepth, 'maxDepth', MAX_DEPTH));
  const guard = options.jit === false ? undefined : load(root, facts, options, 'guard');
  const is: Guard = guard
    ? guardOf(guard, root, facts, options)
    : (value) => verdictOf(value, source, options);

  // The builder is generated on first use, as many programs only ever need the guard.
  let checker: Checker | undefined;
  function checkValue(value: unknown): RtvSuccess | RtvError {
    if (checker === undefined) {
      const builder = guard && load(root, facts, options, 'builder');
      checker = builder
        ? checkerOf(builder, root, facts, options)
        : (each) => resultOf(each, source, options);
    }
    return checker(value);
  }

  function verify(value: unknown): RtvSuccess {
    const result = checkValue(value);
    if (!result.valid) throw toThrow(result, verify);
    return result;
  }

  // Asking the guard first would call a validator twice for a value that fails.
  const guardsFirst = guard !== undefined && !facts.impure.has(root);

  function parse(value: unknown): unknown {
    if (!guardsFirst) {
      const result = checkValue(value);
      if (!result.valid) throw toThrow(result, parse);
    } else if (!is(value)) {
      const error = errorOf(value, source, options);
      if (error) throw toThrow(error, parse);
    }
    return value;
  }

  const issues = (value: unknown): Issue[] =>
    guardsFirst && is(value) ? [] : issuesOf(value, source, options);

  const validator: Validator = {
    typeset: source as Typeset,
    is: is as Validator['is'],
    check: checkValue,
    verify,
    parse,
    issues,
    '~standard': standardProps(issues),
  };
  keepOptions(validator, options);
  return validator;
}
