import { evaluate } from '../../compile/jit';
import type { At } from '../state/At';
import type { Layout } from '../state/Layout';
import { CONVERT, FROM_BROWSER, HOLD, KEEP_DRAFT, PREPARE, STRIP } from '../state/modes';
import { type Plan, planOf, type Step } from '../state/Plan';
import { array, type ArrayFacts, layoutOfList } from '../steps/lists';
import { layoutOfObject, placeOfProperty, shape, type ShapeFacts } from '../steps/objects';
import { ContainerWriter } from './ContainerWriter';

function hasCode({ make, facts }: Plan): boolean {
  if (make === array) {
    const { list, refuseRepeat } = facts as ArrayFacts;
    return list.item !== undefined && refuseRepeat === undefined;
  }
  if (make !== shape) return false;
  const { site, keys, skipped, own, namesAllKeys, names, fieldPastShape } = facts as ShapeFacts;
  return (
    (site.type === 'OBJECT' || site.type === 'PLAIN_OBJECT') &&
    namesAllKeys &&
    !(own || names || fieldPastShape || skipped.length > 0) &&
    keys.every((key) => !(key in Object.prototype))
  );
}

/** A container's step for each mode: generated where the mode is a common one, and the platform allows. */
class Generated {
  private readonly byMode: Step[] = [];
  private readonly layout: Layout;
  private readonly step: Step;

  constructor(
    private readonly plan: Plan,
    private readonly platform: { forbidsCode: boolean },
  ) {
    if (plan.make === array) {
      const facts = plan.facts as ArrayFacts;
      this.layout = layoutOfList(facts.list);
      this.step = array(facts, this.layout);
    } else {
      const facts = plan.facts as ShapeFacts;
      this.layout = layoutOfObject(facts, placeOfProperty);
      this.step = shape(facts);
    }
  }

  stepAt(at: At): Step {
    return (this.byMode[at.mode] ??= this.generate(at) ?? this.step);
  }

  private generate(at: At): Step | undefined {
    const { plan, layout, step, platform } = this;
    const needed = plan.make === array ? PREPARE : PREPARE | STRIP;
    const allowed = PREPARE | STRIP | CONVERT | FROM_BROWSER | KEEP_DRAFT | HOLD;
    if (platform.forbidsCode || (at.mode & needed) !== needed || at.mode & ~allowed)
      return undefined;
    const writer = new ContainerWriter({
      layout,
      step,
      at,
      isGenerated: ({ make }) => make === generated,
      stepOf: ({ facts }, mode) => (facts as Generated).stepAt(at.with(mode)),
    });
    const code =
      plan.make === array
        ? writer.array(plan.facts as ArrayFacts)
        : writer.shape(plan.facts as ShapeFacts);
    const loaded = evaluate<Step>(writer.unit, code);
    platform.forbidsCode = loaded === undefined;
    return loaded;
  }
}

function generated(container: Generated): Step {
  return (value, at, key) => container.stepAt(at)(value, at, key);
}

/** For one reader: stands generated code in for the steps of shapes and arrays. */
export function generating(): (plan: Plan) => Plan {
  const platform = { forbidsCode: false };
  return (plan) => (hasCode(plan) ? planOf(generated, new Generated(plan, platform)) : plan);
}
