import { type Dictionary, getOwn, hasKey, setOwn } from '../predicate/objects';
import { matches } from '../predicate/primitives';
import type { Result } from '../result/Result';
import { Fork } from '../run/state/Fork';
import type { Members } from '../run/Members';
import type { Visit } from '../run/Visit';
import { bareShapeRules, type ShapeRules, shapeRules } from '../typeset/rules/shape';
import type { Args } from '../typeset/syntax/Typeset';

/** The arguments of every shape type. */
export function checkShape(value: Dictionary, visit: Visit): Result {
  const { run } = visit.at;
  const mvv: Dictionary | undefined = run.builds ? {} : undefined;
  if (visit.args === undefined) return visit.keep(mvv);
  const rules = shapeRulesOf(visit);
  const { shape } = rules;
  if (shape === undefined && !looksPastShape(rules)) return visit.keep(mvv);

  const members = visit.enter();
  if (rules.exact) checkExact(value, rules, members);
  // The shape and several patterns may check one key, as the branches of `ALL_OF` do.
  const fork = rules.patterns && new Fork(run);
  for (const key in shape) {
    if (members.isDone) break;
    if (!Object.prototype.hasOwnProperty.call(shape, key)) continue;
    const typeset = shape[key];
    if (!typeset) continue;
    const isHidden = rules.own && !Object.hasOwn(value, key);
    const kept = members.check(isHidden ? undefined : value[key], typeset, key);
    if (mvv === undefined || members.error !== undefined) continue;
    // `setOwn` would do for both, but a store of its own is up to a tenth of a check quicker.
    if (key === '__proto__') setOwn(mvv, key, kept);
    else mvv[key] = kept;
  }
  if (looksPastShape(rules) && !members.isDone) checkOwnKeys(rules, members, mvv, fork);
  fork?.close(undefined);
  return members.result(mvv);
}

/** For a visit that has arguments. */
function shapeRulesOf({ args, isImplied, at }: Visit): ShapeRules {
  const { exactShapes } = at.run.options;
  return isImplied
    ? bareShapeRules(args?.$ as Args, exactShapes)
    : shapeRules(args as Args, exactShapes);
}

function looksPastShape({ $rest, $names, patterns }: ShapeRules): boolean {
  return $rest !== undefined || $names !== undefined || patterns !== undefined;
}

function isInShape({ shape }: ShapeRules, key: string): boolean {
  return shape !== undefined && hasKey(shape, key);
}

/** Whether the shape or a pattern has the key, so that it is not one of the "other" keys. */
export function namesKey(rules: ShapeRules, key: string): boolean {
  return isInShape(rules, key) || rules.patterns?.some(([regex]) => matches(regex, key)) === true;
}

function checkExact(value: Dictionary, rules: ShapeRules, members: Members): void {
  const others = Object.keys(value).filter((key) => !namesKey(rules, key));
  if (others.length > 0) members.refuse('exact', others);
}

/** The typesets of `$patterns` and `$rest` that apply to a key. */
export function typesetsPastShape(rules: ShapeRules, key: string): unknown[] {
  const typesets = (rules.patterns ?? [])
    .filter(([regex]) => matches(regex, key))
    .map(([, typeset]) => typeset);
  return rules.$rest && typesets.length === 0 && !isInShape(rules, key) ? [rules.$rest] : typesets;
}

/** `$names`, `$patterns` and `$rest`. */
function checkOwnKeys(rules: ShapeRules, members: Members, mvv?: Dictionary, fork?: Fork): void {
  const value = members.container as Dictionary;
  for (const key of Object.keys(value)) {
    if (rules.$names) members.check(key, rules.$names, key, 'key');
    for (const typeset of typesetsPastShape(rules, key)) {
      if (members.isDone) return;
      fork?.begin();
      const member = value[key];
      const kept = members.check(member, typeset, key);
      if (mvv === undefined || members.error) continue;
      setOwn(mvv, key, members.run.goal.mergeMvv?.(getOwn(mvv, key), kept, member));
    }
    if (members.isDone) return;
  }
}
