import { check, failUnion } from '../impl/check';
import { passesValidator } from '../impl/customValidator';
import { VALIDATORS } from '../impl/validators';
import type { Failure, Rule, Step, UnionDetail } from '../result/Failure';
import { findMeant } from '../typeset/meant';
import type { Alternative, Node } from '../typeset/Node';
import { branchesOf, type List } from '../typeset/syntax';
import { FAIL, type Place, type Run } from '../validator/Run';

// What generated code calls to reach the interpreter. All failures are worded there, which is why
// the two engines cannot disagree about one.

function placeIn({ scope }: Node, depth: number, parent?: unknown, key?: unknown): Place {
  return { parent, key, depth, hops: 0, scope };
}

/** Forgets the failure that generated code met, as the interpreter is about to meet it again. */
function rewind(run: Run): Run {
  run.count = 0;
  run.deepAt = -1;
  return run;
}

export function explainNode(node: Node, value: unknown, run: Run, depth: number): unknown {
  return check(value, node.source, rewind(run), placeIn(node, depth));
}

/** For a value that the qualifier does not admit. */
export function explainType(
  alternative: Alternative,
  value: unknown,
  run: Run,
  depth: number,
  parent?: unknown,
  key?: unknown,
): unknown {
  const { node, type, args } = alternative;
  const mvv = VALIDATORS[type](
    value,
    args,
    rewind(run),
    placeIn(node, depth, parent, key),
    node.qualifier,
  );
  return run.pending === undefined ? mvv : claim(alternative, value, run);
}

function claim({ node, type, args }: Alternative, value: unknown, run: Run): typeof FAIL {
  return run.claim(undefined, value, node.source, node.qualifier, type, args);
}

export function refuse(
  type: Alternative,
  value: unknown,
  run: Run,
  rule: Rule,
  detail: unknown,
): unknown {
  run.fail(rule, detail);
  return claim(type, value, run);
}

export function refuseAt(
  type: Alternative,
  value: unknown,
  run: Run,
  step: Step,
  key: unknown,
  index: number,
): unknown {
  run.failAt(step, key, index);
  return claim(type, value, run);
}

export function callValidator(
  { node, type, args }: Alternative,
  value: unknown,
  run: Run,
  depth: number,
  parent: unknown,
  key: unknown,
): boolean {
  const at = placeIn(node, depth, parent, key);
  return passesValidator(value, node.source, node.qualifier, type, args, run, at);
}

type Failures = (Failure | undefined)[];

/** A branch with no failure yet was pure, or was skipped by its tag: either can safely be run. */
function fillIn(failures: Failures, meant: number, run: Run, explain: () => unknown): void {
  if (meant < 0 || failures[meant] !== undefined) return;
  if (explain() === FAIL) failures[meant] = run.failure;
  rewind(run);
}

export function refuseUnion(
  node: Node,
  value: unknown,
  run: Run,
  depth: number,
  failures: Failures,
): unknown {
  const meant = findMeant(value, branchesOf(node.source), node.scope);
  fillIn(failures, meant, run, () => explainType(node.alternatives[meant], value, run, depth));
  return failUnion(value, node.source, failures, -1, run, placeIn(node, depth));
}

export function refuseAnyOf(
  type: Alternative,
  value: unknown,
  run: Run,
  depth: number,
  failures: Failures,
): unknown {
  const detail: UnionDetail = { branches: type.args?.$ as List, failures, scope: type.node.scope };
  const meant = findMeant(value, detail.branches as List, detail.scope);
  fillIn(failures, meant, run, () => explainNode(type.list[meant], value, run, depth));
  return refuse(type, value, run, 'union', detail);
}
