import { verdictOf } from '../../impl/execute';
import { isDeepJson } from '../../predicate/primitives';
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

  /** Whether any default is refused. Only the whole translation has the definitions that this needs. */
  findRefused(whole: Typeset): boolean {
    const $defs = partsOf(whole).uses[0].args?.$defs ?? {};
    for (const [identity, { value, typeset }] of this.stated) {
      if (!verdictOf(value, typed('SCOPE', { $defs, $: typeset }), {})) this.refused.add(identity);
    }
    return this.refused.size > 0;
  }
}
