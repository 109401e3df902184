import { verdictOf } from '../../impl/execute';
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

/**
 * A schema may refuse its own default, as with `null` for a string. A read that filled that in would
 * blame the sender for it, so such a default is kept only as a note.
 */
export class Defaults {
  /** Both are by the identity of a schema. */
  private readonly stated = new Map<string, { value: unknown; typeset: Typeset }>();
  private readonly refused = new Set<string>();

  /** The arguments that carry the default of a schema, whose translation is `typeset`. */
  argsAt(at: Located, typeset: Typeset): Args {
    const { default: given } = at.schema as JsonSchema;
    if (!isDeepJson(given, MAX_DEPTH)) return {};
    const [identity, value] = [identityOf(at), copyOfJson(given)];
    this.stated.set(identity, { value, typeset });
    return this.refused.has(identity) ? { meta: { default: value } } : { default: value };
  }

  /** Whether it has found more that are refused. Only the whole translation has the definitions that this needs. */
  findRefused(whole: Typeset): boolean {
    const $defs = partsOf(whole).uses[0].args?.$defs ?? {};
    const failing = [...this.stated]
      .map(([identity, { value, typeset }]) => ({
        identity,
        value,
        own: typed('SCOPE', { $defs, $: typeset }),
      }))
      .filter(
        ({ identity, value, own }) => !this.refused.has(identity) && !verdictOf(value, own, {}),
      );
    // An object may pass once the defaults within it are filled, so the wrong ones among those go first.
    const scalars = failing.filter(({ value }) => !isAnyObject(value));
    const found =
      scalars.length > 0 ? scalars : failing.filter(({ value, own }) => !tryRead(value, own).valid);
    for (const { identity } of found) this.refused.add(identity);
    return found.length > 0;
  }
}
