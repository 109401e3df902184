import { qualifiers } from '../syntax/enumerations';
import { isShapeType } from '../syntax/grammar';
import { isDictionary, type Parts, partsOf, spellOut } from '../syntax/parts';
import type { Path } from '../syntax/print';
import { isQualifier, type Qualifier } from '../syntax/qualifiers';
import type { Options, QualifiedTypeset, Typeset, TypesetLike } from '../syntax/Typeset';
import { InvalidTypeset, TypesetFault } from '../syntax/TypesetFault';
import type { Node } from './Node';
import { resolve } from './resolve';

export function partsOrThrow(typeset: unknown): Parts {
  try {
    return partsOf(typeset);
  } catch (error) {
    if (error instanceof TypesetFault) throw new InvalidTypeset(error.pathFrom([]), error.message);
    throw error;
  }
}

/**
 * Spells out the top level of a typeset in a new array, under `qualifier` if one is given.
 * @example fullyQualify([[STRING]]); // ['!', 'ARRAY', { $: ['STRING'] }]
 */
/*#__NO_SIDE_EFFECTS__*/
export function fullyQualify(typeset: TypesetLike, qualifier?: Qualifier): QualifiedTypeset {
  const list = spellOut(partsOrThrow(typeset));
  if (qualifier) list[0] = qualifiers.verify(qualifier) as Qualifier;
  return list;
}

export interface IsTypesetOptions extends Pick<Options, 'formats' | 'types' | 'maxDepth'> {
  /** Also look at nested typesets, regexes and names. */
  deep?: boolean;
  /** Accept nothing that is implied. */
  fullyQualified?: boolean;
  /** Set to the reason when the answer is false. */
  rootCause?: string;
}

function assertQualified(typeset: unknown, path: Readonly<Path>): void {
  const { uses } = partsOrThrow(typeset);
  const isSpeltOut = uses.every(({ index, isShorthand }) => index !== undefined && !isShorthand);
  if (!isSpeltOut || !isQualifier((typeset as unknown[])[0])) {
    throw new InvalidTypeset(path, 'it is not fully qualified');
  }
}

/** A check ignores these, but RTV.js's deep `isTypeset` refuses them. */
function assertNoIdleMember({ alternatives }: Node): void {
  for (const { type, args, argsPath } of alternatives) {
    if (args === undefined || !Object.hasOwn(args, '$')) continue;
    if (type === 'ARRAY' ? !args.$ : isShapeType(type) && !isDictionary(args.$)) {
      throw new InvalidTypeset(
        [...argsPath, '$'],
        `it is not a ${type === 'ARRAY' ? 'typeset' : 'shape'}`,
      );
    }
  }
}

/**
 * Whether a value is a typeset: at its top level, or throughout with `deep`.
 * @example isTypeset(JSON.parse(text), { deep: true });
 */
export function isTypeset(value: unknown, options?: IsTypesetOptions): value is Typeset {
  try {
    partsOrThrow(value);
    if (options?.fullyQualified) assertQualified(value, []);
    for (const node of options?.deep ? resolve(value, options, { trustsCustom: true }).nodes : []) {
      assertNoIdleMember(node);
      if (options?.fullyQualified) assertQualified(node.source, node.path);
    }
    return true;
  } catch (error) {
    if (!(error instanceof InvalidTypeset)) throw error;
    if (typeof options === 'object' && options !== null) options.rootCause = error.message;
    return false;
  }
}
