import { Unit } from '../../compile/Unit';
import { entryOf } from '../../predicate/entryOf';
import {
  CONVERT,
  FALLING_BACK,
  FROM_BROWSER,
  HOLD,
  KEEP_DRAFT,
  PREPARE,
  STRIP,
} from '../state/modes';
import type { Plan } from '../state/Plan';
import { ReadRun, type Setup } from '../state/ReadRun';
import { converted } from '../steps/additions';
import { coded } from '../steps/coded';
import { array, tuple } from '../steps/lists';
import { record, shape } from '../steps/objects';
import { refined } from '../steps/refined';
import { union } from '../steps/union';
import { admitting, holdingBack, shared, through } from '../steps/wrappers';
import { codedCode, refinedCode } from './callCode';
import type { Coder, Coding } from './Coding';
import { arrayCode, recordCode, tupleCode } from './collectionCode';
import { originalOf } from './resume';
import { scalarCode } from './scalarCode';
import { shapeCode } from './shapeCode';
import { unionCode } from './unionCode';
import { admittingCode, convertedCode, holdingCode, sharedCode, throughCode } from './wrapperCode';

const CODERS = /*#__PURE__*/ new Map<unknown, Coder>([
  [shape, shapeCode],
  [array, arrayCode],
  [tuple, tupleCode],
  [record, recordCode],
  [union, unionCode],
  [refined, refinedCode],
  [coded, codedCode],
  [admitting, admittingCode],
  [through, throughCode],
  [converted, convertedCode],
  [holdingBack, holdingCode],
  [shared, sharedCode],
]);

export function isCommonMode(mode: number): boolean {
  const allowed = PREPARE | FALLING_BACK | STRIP | CONVERT | FROM_BROWSER | KEEP_DRAFT | HOLD;
  return (mode & PREPARE) !== 0 && (mode & ~allowed) === 0;
}

/** Writes the functions for a plan, and for all that it leads to, as one piece of code. */
export class ReaderGenerator implements Coding {
  readonly unit = new Unit();
  readonly run: ReadRun;
  private readonly names = new Map<Plan, Map<number, string | false>>();
  /** Functions that are named but not written yet. A queue, as a typeset can outgrow the stack. */
  private readonly queue: (() => string)[] = [];

  constructor(setup: Setup) {
    this.run = new ReadRun(undefined, setup);
  }

  nameOf(given: Plan, mode: number): string | undefined {
    const plan = originalOf(given);
    const byMode = entryOf(this.names, plan, () => new Map<number, string | false>());
    const name = entryOf(byMode, mode, () => {
      const write = scalarCode(plan, mode, this) ?? CODERS.get(plan.make)?.(plan, mode, this);
      if (write === undefined) return false;
      const own = this.unit.name();
      this.queue.push(() => `function ${own}(v,at,key,lag){\n${write()}\n}`);
      return own;
    });
    return name || undefined;
  }

  /** The code, with every function that has been named. */
  complete(): Unit {
    for (const write of this.queue) this.unit.functions.push(write());
    return this.unit;
  }
}
