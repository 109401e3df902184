import { evaluate } from '../../compile/jit';
import { entryOf } from '../../predicate/entryOf';
import type { At } from '../state/At';
import type { Layout } from '../state/Layout';
import {
  CONVERT,
  FALLING_BACK,
  FROM_BROWSER,
  HOLD,
  KEEP_DRAFT,
  PREPARE,
  STRIP,
} from '../state/modes';
import { type Plan, planOf, type Step } from '../state/Plan';
import { array, type ArrayFacts, layoutOfList } from '../steps/lists';
import { layoutOfObject, placeOfProperty, shape, type ShapeFacts } from '../steps/objects';
import { ContainerWriter } from './ContainerWriter';
import { arrayCode } from './listCode';
import { asFromStep, byStep, caughtUp, type Code } from './resume';
import { shapeCode } from './shapeCode';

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
  private readonly byMode = new Map<number, Code>();
  /** Most containers are only ever read in one mode. */
  private latestMode = -1;
  private latest: Code | undefined;
  private readonly layout: Layout;
  private readonly step: Step;

  constructor(
    readonly plan: Plan,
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

  codeAt(at: At): Code {
    const { mode } = at;
    if (mode !== this.latestMode) {
      const byItsStep: Code = (value, outer, key, lag) =>
        byStep(this.step, value, caughtUp(outer, mode, lag), key);
      this.latest = entryOf(this.byMode, mode, () => this.generate(at) ?? byItsStep);
      this.latestMode = mode;
    }
    return this.latest as Code;
  }

  private generate(at: At): Code | undefined {
    const { plan, layout, step, platform } = this;
    const needed = plan.make === array ? PREPARE : PREPARE | STRIP;
    const allowed = PREPARE | FALLING_BACK | STRIP | CONVERT | FROM_BROWSER | KEEP_DRAFT | HOLD;
    if (platform.forbidsCode || (at.mode & needed) !== needed || at.mode & ~allowed)
      return undefined;
    const writer = new ContainerWriter({
      layout,
      step,
      at,
      tellsPaths: (at.run.setup.onError ?? at.run.setup.options.types) !== undefined,
      isList: ({ facts }) => (facts as Generated).plan.make === array,
      codeOf: ({ make, facts }, mode) =>
        make === generated ? (facts as Generated).codeAt(at.with(mode)) : undefined,
    });
    const code =
      plan.make === array
        ? arrayCode(plan.facts as ArrayFacts, writer)
        : shapeCode(plan.facts as ShapeFacts, writer);
    const loaded = evaluate<Code>(writer.unit, code);
    platform.forbidsCode = loaded === undefined;
    return loaded;
  }
}

function generated(container: Generated): Step {
  return (value, at, key) => asFromStep(container.codeAt(at)(value, at, key, 0), value, at.mode);
}

/** For one reader: stands generated code in for the steps of shapes and arrays. */
export function generating(): (plan: Plan) => Plan {
  const platform = { forbidsCode: false };
  return (plan) => (hasCode(plan) ? planOf(generated, new Generated(plan, platform)) : plan);
}
