import type { Path } from '../../typeset/syntax/print';
import type { Typeset } from '../../typeset/syntax/Typeset';
import type { JsonSchema } from '../dialect';
import type { Located } from './Located';
import type { References } from './References';

/** What the translation of each group of keywords is handed. */
export interface Importer {
  readonly references: References;
  readonly formats: boolean | 'known';
  readonly side: 'request' | 'response' | undefined;
  /** The typeset for the subschema at `keys`. Like every translation, it refuses `undefined`. */
  typesetAt(parent: Located<JsonSchema>, ...keys: Path): Typeset;
  /** A `REF` to the typeset for a subschema. */
  refer(at: Located): Typeset;
  /** A `REF` to a typeset that is needed in several places. */
  share(typeset: Typeset): Typeset;
}
