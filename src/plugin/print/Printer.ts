import { entryOf } from '../../predicate/entryOf';
import { placeIn } from '../../read/plan/programOf';
import type { TypeGuide } from '../../read/plan/TypeGuide';
import type { ReadSetup } from '../../read/ReadOptions';
import { At } from '../../read/state/At';
import type { Plan } from '../../read/state/Plan';
import { ReadRun } from '../../read/state/ReadRun';
import type { Site } from '../../read/state/Site';
import { converted, preprocessed, withFallback } from '../../read/steps/additions';
import { coded } from '../../read/steps/coded';
import type { FieldFacts } from '../../read/steps/Field';
import { standardSchema } from '../../read/steps/foreign';
import { draftedFirst } from '../../read/steps/intersection';
import { array, type ArrayFacts, tuple } from '../../read/steps/lists';
import { opaque, record, shape } from '../../read/steps/objects';
import { refined } from '../../read/steps/refined';
import * as scalars from '../../read/steps/scalars';
import { allStrings, string } from '../../read/steps/string';
import { union } from '../../read/steps/union';
import {
  admitting,
  holdingBack,
  inOrder,
  shared,
  through,
  type WrapperFacts,
} from '../../read/steps/wrappers';
import { printPlace } from '../../typeset/syntax/print';
import type { Tree } from '../../typeset/tree/Node';
import * as containers from './containerPrinters';
import { GuideTable } from './GuideTable';
import { printField } from './printField';
import { type Printing, siteCode } from './Printing';
import { imported, listCode, type Printout, Unprintable } from './Printout';
import { printUnion } from './printUnion';
import * as leaves from './scalarPrinters';
import * as wrappers from './wrapperPrinters';
import type { Wrapping } from './Wrapping';

const GUIDES = 'g';

type StepPrinter = (facts: never, around: Wrapping, printing: Printing) => string;

/** By the function that makes a step. */
const PRINTERS = new Map<Plan['make'], StepPrinter>([
  [string, leaves.printText],
  [scalars.number, leaves.printNumber],
  [scalars.bigint, leaves.printBigInt],
  [scalars.boolean, leaves.printBoolean],
  [scalars.date, leaves.printDate],
  [scalars.file, leaves.printFile],
  [scalars.literal, leaves.printLiteral],
  [scalars.nullValue, leaves.printNull],
  [scalars.nothing, leaves.printUndefined],
  [scalars.anything, () => imported('anything')],
  [opaque, leaves.printOpaque],
  [shape, containers.printShape],
  [record, containers.printRecord],
  [array, containers.printArray],
  [tuple, containers.printTuple],
  [draftedFirst, containers.printDrafted],
  [union, printUnion],
  [allStrings, wrappers.printAllStrings],
  [admitting, wrappers.printAdmitting],
  [through, wrappers.printThrough],
  [holdingBack, wrappers.printHoldingBack],
  [refined, wrappers.printRefined],
  [coded, wrappers.printCoded],
  [converted, wrappers.printConverted],
  [preprocessed, wrappers.printPreprocessed],
  [withFallback, wrappers.printFallback],
]);

function whyUnprintable({ make, facts }: Plan): string {
  if (make === standardSchema) return 'a Standard Schema; for a reader of ours, use its `typeset`';
  return `the type ${make === inOrder ? 'SAME_AS' : (facts as { site: Site }).site.type}`;
}

function siteOf({ make, facts }: Plan): Site | undefined {
  if (make === draftedFirst) return siteOf((facts as WrapperFacts).inner);
  return make === array ? (facts as ArrayFacts).list.site : (facts as { site?: Site })?.site;
}

/** A typeset that stands in several places, under one wrapping. */
interface SharedStep {
  readonly name: string;
  /** How many objects were around it. */
  readonly objectDepth: number;
  /** Undefined while it is being printed. */
  callCount?: number;
}

/** Walks a plan, and writes each step as a call of its twin in `rtv-ts/plugin/runtime`. */
export class Printer implements Printing {
  callCount = 0;
  readonly keepsUnknownKeys: boolean;
  private objectDepth = 0;
  private readonly sharedSteps = new Map<Plan, Map<string, SharedStep>>();
  private readonly guides: GuideTable;

  constructor(
    readonly out: Printout,
    private readonly tree: Tree,
    private readonly setup: ReadSetup,
  ) {
    this.keepsUnknownKeys = setup.options.unknownKeys === 'keep';
    this.guides = new GuideTable(out);
  }

  probe(mode: number): At {
    return new At(new ReadRun(undefined, this.setup), mode, 1);
  }

  step(plan: Plan, around: Wrapping): string {
    try {
      return plan.make === shared ? this.sharedStep(plan, around) : this.ownStep(plan, around);
    } catch (error) {
      if (error instanceof Unprintable) error.place ??= this.pointerTo(plan);
      throw error;
    }
  }

  /** Undefined for the root, and for a plan that has no typeset of its own. */
  private pointerTo(plan: Plan): string | undefined {
    const site = siteOf(plan);
    const path = site ? placeIn(this.tree, site.typeset) : [];
    return path.length > 0 ? printPlace(path) : undefined;
  }

  private ownStep(plan: Plan, around: Wrapping): string {
    const print = PRINTERS.get(plan.make);
    if (!print) throw new Unprintable(whyUnprintable(plan));
    if (plan.make === refined || plan.make === preprocessed) this.callCount++;
    const objects = plan.make === shape || plan.make === record ? 1 : 0;
    this.objectDepth += objects;
    const code = print(plan.facts as never, around, this);
    this.objectDepth -= objects;
    return code;
  }

  private sharedStep(plan: Plan, around: Wrapping): string {
    const byWrapping = entryOf(this.sharedSteps, plan, () => new Map<string, SharedStep>());
    const key = this.out.value(around);
    const known = byWrapping.get(key);
    if (known) {
      this.callCount += known.callCount ?? 1;
      if (known.callCount !== undefined) return known.name;
      // A lone value would be wrapped as a list for ever.
      if (known.objectDepth === this.objectDepth) throw new Unprintable('a list that holds itself');
      return `(v,a,k)=>${known.name}(v,a,k)`;
    }
    const step: SharedStep = { name: this.out.newName(), objectDepth: this.objectDepth };
    byWrapping.set(key, step);
    const before = this.callCount;
    const code = this.step((plan.facts as { target: () => Plan }).target(), around);
    step.callCount = Math.min(this.callCount - before, 1);
    return this.out.constant(code, step.name);
  }

  field(facts: FieldFacts, around: Wrapping, role?: 'input'): string {
    const guideCode = (guide: TypeGuide): string => `${GUIDES}[${this.guides.indexOf(guide)}]`;
    return printField(facts, around, this, guideCode, role);
  }

  caller(site: Site, around: Wrapping, culprit: unknown): string {
    const pointer = printPlace(placeIn(this.tree, culprit));
    return listCode([siteCode(this.out, site, around, null), this.out.value(pointer)]);
  }

  /** The declaration that must stand before all steps. */
  get preamble(): string {
    return this.guides.isInUse ? `const ${GUIDES}=${this.guides.code};` : '';
  }
}
