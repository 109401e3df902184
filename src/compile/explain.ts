import { callValidator } from '../impl/callValidator';
import { check } from '../impl/check';
import { qualify } from '../impl/qualify';
import { route } from '../impl/route';
import type { FailedMember, Rule, UnionDetail } from '../result/Failure';
import { failureIn, mvvOf, PASSED, type Result } from '../result/Result';
import type { RtvError } from '../result/RtvError';
import { RtvSuccess } from '../result/RtvSuccess';
import { factsOfUnion } from '../run/explainUnion';
import { Fork } from '../run/state/Fork';
import { type Place, rootPlace } from '../run/Place';
import type { Run } from '../run/Run';
import { Visit } from '../run/Visit';
import { findIntent, meantBy } from '../typeset/tree/meant';
import { nearestBranches } from '../typeset/tree/nearest';
import type { Alternative, Node } from '../typeset/tree/Node';
import { Refusal } from './Refusal';

// What generated code calls to reach the interpreter. All errors are made there, which is why the
// two engines cannot disagree about one.

/** As much of a place as generated code keeps. Pure code keeps the depth alone. */
type KnownPlace = Pick<Place, 'depth'> & Partial<Pick<Place, 'parent' | 'key' | 'above'>>;

function placeIn({ scope }: Node, run: Run, known: KnownPlace): Place {
  return { ...rootPlace(run, check), ...known, scope };
}

/** The visit of one type of a node. */
export function visitOf(
  { node, type, args }: Alternative,
  value: unknown,
  run: Run,
  known: KnownPlace,
): Visit {
  const visit = new Visit(value, node.source, placeIn(node, run, known));
  visit.qualifier = node.qualifier;
  visit.type = type;
  visit.args = args;
  visit.validator = node.validator;
  return visit;
}

/** The visit of a node with several types. */
export function unionVisitOf(node: Node, value: unknown, run: Run, depth: number): Visit {
  return qualify(value, node.source, placeIn(node, run, { depth }));
}

/** A result as a builder returns it. */
function asBuilt(result: Result, value: unknown, run: Run): unknown {
  if (result.valid) return mvvOf(result, value);
  run.hasNoVerdict = failureIn(result).isUndecided;
  return new Refusal(result);
}

/** A builder's result as the interpreter returns it. */
export function asResult(built: unknown): Result {
  return built instanceof Refusal ? (built.error as RtvError) : new RtvSuccess({ mvv: built });
}

export function interpretNode(node: Node, value: unknown, run: Run, depth: number): unknown {
  return asBuilt(check(value, node.source, placeIn(node, run, { depth })), value, run);
}

/** For a value that the qualifier does not admit. */
export function interpretType(visit: Visit): unknown {
  return asBuilt(route(visit)(visit.value, visit), visit.value, visit.at.run);
}

export function validated(visit: Visit, mvv: unknown): unknown {
  return asBuilt(callValidator(visit, PASSED), mvv, visit.at.run);
}

export function refusalOfRule(visit: Visit, rule: Rule, detail: unknown): Refusal {
  return new Refusal(visit.refuse(rule, detail));
}

export function refusalOfMember(
  visit: Visit,
  member: Omit<FailedMember, 'inner'>,
  built: unknown,
): Refusal {
  const result = asResult(built);
  // Only a member that was too deep is explained after the fact, and its getters may have changed.
  if (result.valid) return new Refusal(visit.refuseAsTooDeep());
  return new Refusal(visit.errorFor({ ...member, inner: failureIn(result) }));
}

/** `refusals` has those of the impure branches that ran. Any other branch can safely be run now. */
export function refusalOfUnion(visit: Visit, refusals: readonly Refusal[]): Refusal {
  const { value, at } = visit;
  const failures = refusals.map(({ error }) => error && failureIn(error));
  const facts = factsOfUnion(visit);
  const intent = findIntent(value, facts);
  const meant = meantBy(intent);
  for (const index of meant >= 0 ? [meant] : nearestBranches(value, facts)) {
    if (failures[index] !== undefined) continue;
    const fork = new Fork(at.run);
    const result = fork.close(check(value, facts.branches[index], at));
    fork.undo();
    if (!result.valid) failures[index] = failureIn(result);
  }
  const detail: UnionDetail = { facts, failures, intent };
  return refusalOfRule(visit, 'union', detail);
}
