import { qualifiers } from './enumerations';
import { isShapeType } from './grammar';
import type { Node } from './Node';
import type { Options } from './Options';
import type { Path } from './print';
import { isQualifier, type Qualifier } from './qualifiers';
import { resolve } from './resolve';
import { isDictionary, type Parts, partsOf, qualify } from './syntax';
import type { QualifiedTypeset, Typeset, TypesetLike } from './Typeset';
import { invalidTypeset, isInvalidTypeset, TypesetFault } from './TypesetFault';

export function partsOrThrow(typeset: unknown): Parts {
  try {
    return partsOf(typeset);
  } catch (error) {
    throw error instanceof TypesetFault ? invalidTypeset(error.path, error.message) : error;
  }
}

/**
 * Spells out the top level of a typeset in a new array, under `qualifier` if one is given.
 * @example fullyQualify([[STRING]]); // ['!', 'ARRAY', { $: ['STRING'] }]
 */
export function fullyQualify(typeset: TypesetLike, qualifier?: Qualifier): QualifiedTypeset {
  const list = qualify(partsOrThrow(typeset));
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
    throw invalidTypeset(path, 'it is not fully qualified');
  }
}

/** A check ignores these, but RTV.js's deep `isTypeset` refuses them. */
function assertNoIdleMember({ alternatives }: Node): void {
  for (const { type, args, argsPath } of alternatives) {
    if (args === undefined || !Object.hasOwn(args, '$')) continue;
    if (type === 'ARRAY' ? !args.$ : isShapeType(type) && !isDictionary(args.$)) {
      throw invalidTypeset(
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
    if (!isInvalidTypeset(error)) throw error;
    if (typeof options === 'object' && options !== null) options.rootCause = error.message;
    return false;
  }
}
