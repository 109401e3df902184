import { isPlainObject } from '../../predicate/objects';
import { copyOfObject } from '../../read/input/copies';
import { afterChange } from '../../read/state/drafts';
import { PREPARE } from '../../read/state/modes';
import { link, type Plan, planOf, type Step } from '../../read/state/Plan';
import { intersection, type IntersectionFacts } from '../../read/steps/intersection';

function dropping(inner: Plan<IntersectionFacts>): Step {
  const { site, unknownKeysOf } = inner.facts;
  const read = link(inner);
  return (value, at, key) => {
    // Only a shape can copy an instance, so that is left to the branches.
    const others = new Set(at.mode & PREPARE && isPlainObject(value) ? unknownKeysOf?.(value) : []);
    if (others.size === 0) return read(value, at, key);
    const trimmed = copyOfObject(site, value as never, (name) => !others.has(name));
    return afterChange(read(trimmed, at, key), at);
  };
}

/** For `clean`: an exact intersection drops the keys that it would refuse. */
export function withoutUnexpected(plan: Plan): Plan {
  const isExact = plan.make === intersection && (plan.facts as IntersectionFacts).unknownKeysOf;
  return isExact ? planOf(dropping, plan as Plan<IntersectionFacts>) : plan;
}
