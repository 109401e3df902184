import { shapeRules, type ShapeRules } from '../typeset/rules/shape';
import type { Args } from '../typeset/Typeset';
import { type Dictionary, setOwn } from '../validation/objects';
import { matches } from '../validation/primitives';
import { Fork } from './Fork';
import { keep } from './merge';
import { FAIL, type Place, type Run } from './Run';

const { hasOwnProperty, propertyIsEnumerable } = Object.prototype;

/** The arguments of every shape type. */
export function checkShape(
  value: Dictionary,
  args: Args | undefined,
  run: Run,
  at: Place,
): unknown {
  const mvv: Dictionary | undefined = run.builds ? {} : undefined;
  if (args === undefined) return mvv;
  const rules = shapeRules(args, run.options.exactShapes);
  const { shape, own } = rules;
  const looksFurther =
    rules.$rest !== undefined || rules.$names !== undefined || rules.patterns !== undefined;
  if (shape === undefined && !looksFurther) return mvv;
  const inside = run.enter(value, at);
  if (inside === undefined || (rules.exact && failsExact(value, rules, run))) return;

  // The shape and several patterns may check one key, as the branches of `ALL_OF` do.
  const fork = rules.patterns && new Fork(run);
  for (const key in shape) {
    if (!hasOwnProperty.call(shape, key)) continue;
    const typeset = shape[key];
    if (!typeset) continue;
    inside.key = key;
    const member = own && !hasOwnProperty.call(value, key) ? undefined : value[key];
    const kept = run.check(member, typeset, run, inside);
    if (kept === FAIL) {
      if (run.failAt('member', key)) return fork?.close(undefined);
    } else if (mvv !== undefined) setOwn(mvv, key, kept);
  }
  if (looksFurther) checkOwnKeys(value, rules, mvv, run, inside, fork);
  fork?.close(undefined);
  return mvv;
}

function isInShape({ shape }: ShapeRules, key: string): boolean {
  return shape !== undefined && propertyIsEnumerable.call(shape, key);
}

function failsExact(value: Dictionary, rules: ShapeRules, run: Run): boolean {
  const extra = Object.keys(value).filter(
    (key) => !isInShape(rules, key) && !rules.patterns?.some(([regex]) => matches(regex, key)),
  );
  return extra.length > 0 && run.fail('exact', extra, extra.length);
}

/** `$names`, `$patterns` and `$rest`. */
function checkOwnKeys(
  value: Dictionary,
  rules: ShapeRules,
  mvv: Dictionary | undefined,
  run: Run,
  inside: Place,
  fork: Fork | undefined,
): void {
  const { $names, $rest, patterns = [] } = rules;
  for (const key of Object.keys(value)) {
    inside.key = undefined;
    if ($names && run.check(key, $names, run, inside) === FAIL && run.failAt('key', key)) return;

    inside.key = key;
    const typesets = patterns
      .filter(([regex]) => matches(regex, key))
      .map(([, typeset]) => typeset);
    if ($rest && typesets.length === 0 && !isInShape(rules, key)) typesets.push($rest);
    for (const typeset of typesets) {
      fork?.begin(true);
      const member = value[key];
      const kept = run.check(member, typeset, run, inside);
      if (kept === FAIL) {
        if (run.failAt('member', key)) return;
      } else if (mvv !== undefined) keep(mvv, key, kept, member);
    }
  }
}
