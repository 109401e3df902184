import { getOwn, isAnyObject } from '../../src/predicate/objects';
import { type Path, Places, type Range } from '../Places';

export interface MemberRanges {
  readonly key?: Range;
  readonly value: Range;
}

interface Origin {
  readonly range: Range;
  /** Of a literal. What a builder returns has no members in the text. */
  readonly members?: ReadonlyMap<string, MemberRanges> | undefined;
}

/** Finds places in a script, from a record of where each object and list was made. */
export class ScriptText extends Places {
  private readonly origins = new WeakMap<object, Origin>();
  private top: unknown;
  private topRange: Range = { from: 0, to: 0 };

  record(made: unknown, range: Range, members?: Origin['members']): void {
    if (isAnyObject(made) && !this.origins.has(made)) this.origins.set(made, { range, members });
  }

  /** Says which value paths start from. */
  startAt(top: unknown, range: Range): void {
    this.top = top;
    this.topRange = range;
  }

  rangeOf(path: Path, part: 'key' | 'value' = 'value'): Range {
    let current = this.top;
    let range = this.originOf(current)?.range ?? this.topRange;
    for (const [i, step] of path.entries()) {
      if (!isAnyObject(current)) break;
      const member = this.originOf(current)?.members?.get(`${step}`);
      if (member?.key && part === 'key' && i === path.length - 1) return member.key;
      current = getOwn(current as Record<string, unknown>, `${step}`);
      range = this.originOf(current)?.range ?? member?.value ?? range;
    }
    return range;
  }

  private originOf(value: unknown): Origin | undefined {
    return isAnyObject(value) ? this.origins.get(value) : undefined;
  }
}
