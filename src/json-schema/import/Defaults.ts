import { issuesOf, verdictOf } from '../../impl/execute';
import { isAnyObject } from '../../predicate/objects';
import { isDeepJson } from '../../predicate/primitives';
import { tryRead } from '../../read/read';
import { typed } from '../../typeset/syntax/build';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import { partsOf } from '../../typeset/syntax/parts';
import type { Args, Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import { copyOfJson } from './byValue';
import { identityOf, type Located } from './Located';

interface Stated {
  readonly value: unknown;
  readonly typeset: Typeset;
}

/**
 * A schema may refuse its own default, as with `null` for a string. A read that filled that in would
 * blame the sender for it, so such a default is kept only as a note.
 */
export class Defaults {
  /** Both are by the identity of a schema. */
  private readonly stated = new Map<string, Stated>();
  private readonly refused = new Set<string>();
  /** The properties that have a default. `undefined` stands for any that may get one through a reference. */
  private readonly filledKeys = new Set<string | undefined>();
  /** Those that a check refuses, and that the defaults within them may make whole. */
  private doubtful: string[] | undefined;

  /** The arguments that carry the default of a schema, whose translation is `typeset`. */
  argsAt(at: Located, typeset: Typeset): Args {
    const { default: given } = at.schema as JsonSchema;
    if (!isDeepJson(given, MAX_DEPTH)) return {};
    const [identity, value] = [identityOf(at), copyOfJson(given)];
    this.stated.set(identity, { value, typeset });
    this.filledKeys.add(at.path.at(-2) === 'properties' ? `${at.path.at(-1)}` : undefined);
    return this.refused.has(identity) ? { meta: { default: value } } : { default: value };
  }

  /** Whether the first thing that a value lacks may have a default of its own. Only a read can tell for sure. */
  private mayBeFilled(value: unknown, typeset: Typeset): boolean {
    if (!isAnyObject(value)) return false;
    const [{ code, path }] = issuesOf(value, typeset, { maxIssues: 1 });
    return (
      code === 'missing' &&
      (this.filledKeys.has(`${path.at(-1)}`) || this.filledKeys.has(undefined))
    );
  }

  /** Whether it has found more that are refused. Only the whole translation has the definitions that this needs. */
  findRefused(whole: Typeset): boolean {
    const $defs = partsOf(whole).uses[0].args?.$defs ?? {};
    const within = ($: Typeset): Typeset => typed('SCOPE', { $defs, $ });
    const before = this.refused.size;
    this.doubtful ??= [...this.stated].flatMap(([identity, { value, typeset }]) => {
      if (verdictOf(value, within(typeset), {})) return [];
      if (this.mayBeFilled(value, within(typeset))) return identity;
      this.refused.add(identity);
      return [];
    });
    // What a doubtful default needs is filled only once the plainly wrong ones are gone.
    if (this.refused.size > before) return true;
    const open = this.doubtful.filter((identity) => !this.refused.has(identity));
    const stated = open.map((identity) => this.stated.get(identity) as Stated);
    for (const index of unreadable(stated, within)) this.refused.add(open[index]);
    return this.refused.size > before;
  }
}

/** The indexes of the defaults that a read refuses. They are read together, as planning costs the most. */
function unreadable(stated: readonly Stated[], within: (typeset: Typeset) => Typeset): number[] {
  if (stated.length === 0) return [];
  const { issues = [] } = tryRead(
    stated.map(({ value }) => value),
    within(typed('TUPLE', { $: stated.map(({ typeset }) => typeset) })),
    { maxIssues: Infinity },
  );
  // An issue with no path is of a read that ran out of stack.
  return issues.flatMap(({ path }) => (path.length > 0 ? (path[0] as number) : [...stated.keys()]));
}
