import type { Result } from '../../result/Result';
import { type Place, rootPlace } from '../../run/Place';
import type { Container } from './Container';
import { draftOf, Reading } from './Reading';
import { ReadRun, runOf } from './ReadRun';

/**
 * A list's item with only its output kept. The record of how its members were read would outweigh
 * that, and few drafts are ever asked for, so this one is made by reading the item again.
 */
export class Redrafted extends Reading {
  declare private readonly item: unknown;
  declare private readonly typeset: unknown;
  declare private readonly at: Place;
  declare private readonly output: Result;
  declare private drafted: unknown;

  /** For an item that is its own draft, or whose read called no user's function, as none may run twice. */
  constructor(read: Container, typeset: unknown, at: Place) {
    super(read.isChanged);
    this.item = read.visit.value;
    this.typeset = typeset;
    this.at = at;
    this.output = read.finish();
    this.drafted = undefined;
  }

  draft(): unknown {
    const { item, typeset, at } = this;
    if (!this.isChanged) return item;
    if (this.drafted === undefined) {
      const { options, setup } = runOf(at);
      const run = new ReadRun(item, options, setup);
      // As under a fork, it makes no output, and keeps the record of each item inside.
      run.forks = 1;
      const place = { ...rootPlace(run, at.engine), depth: at.depth, scope: at.scope };
      this.drafted = draftOf(at.engine.check(item, typeset, place), item);
    }
    return this.drafted;
  }

  protected makeOutput(): Result {
    return this.output;
  }
}
