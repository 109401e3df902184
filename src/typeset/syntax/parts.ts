import { isObject } from '../../predicate/objects';
import { isStandardSchema } from '../../predicate/standardSchema';
import { argsOfSchema } from './foreign';
import { assertType } from './grammar';
import { glimpse, type Path } from './print';
import { isQualifier, type Qualifier, REQUIRED } from './qualifiers';
import type { Args, CustomValidator, QualifiedTypeset, TypeName } from './Typeset';
import { TypesetFault } from './TypesetFault';

export type List = readonly unknown[];

/** A shape or an arguments object. Reading `constructor` is much cheaper than the full test. */
export function isDictionary(part: unknown): part is Args {
  return (
    typeof part === 'object' && part !== null && (part.constructor === Object || isObject(part))
  );
}

/** `isDictionary` is not called, as arguments have few layouts, and V8 learns them by function. */
export function isArguments(part: unknown): part is Args {
  if (typeof part !== 'object' || part === null) return false;
  if (part.constructor !== Object && !isObject(part)) return false;
  return (part as Args)['~standard'] === undefined || !isStandardSchema(part);
}

export function isValidator(part: unknown): part is CustomValidator {
  return typeof part === 'function' && !isStandardSchema(part);
}

function malformed(reason: string, culprit: unknown, ...path: Path): TypesetFault {
  return new TypesetFault('malformed', reason, { culprit, path });
}

function notATypeset(part: unknown): TypesetFault {
  return malformed(`${glimpse(part)} is not a typeset`, part);
}

/** Counts the types in a list, and throws if its top level is malformed. Allocates nothing. */
export function countTypes(list: List): number {
  const start = isQualifier(list[0]) ? 1 : 0;
  if (start === list.length) throw malformed('the list holds no type', list);
  let count = 0;
  for (let i = start; i < list.length; i++) {
    const part = list[i];
    if (typeof part === 'string' && !isQualifier(part)) {
      const next = i + 1 < list.length ? list[i + 1] : undefined;
      const args = isArguments(next) ? next : undefined;
      assertType(part, args, list, i);
      if (args !== undefined) i++;
    } else if (i === list.length - 1 && isValidator(part)) break;
    else if (
      !Array.isArray(part) &&
      !(i === start && isDictionary(part)) &&
      !isStandardSchema(part)
    )
      throw malformed(whyMisplaced(part), list, i);
    count++;
  }
  return count;
}

function whyMisplaced(part: unknown): string {
  if (isQualifier(part)) return 'a qualifier must come first';
  if (typeof part === 'function') return 'a validator must come last';
  return isDictionary(part)
    ? 'a shape must come first, or follow OBJECT as { $: shape }'
    : notATypeset(part).message;
}

/** The type that a part of a valid list names or implies. */
export function typeOf(part: unknown): TypeName {
  if (typeof part === 'string') return part as TypeName;
  if (Array.isArray(part)) return 'ARRAY';
  return isStandardSchema(part) ? 'CUSTOM' : 'OBJECT';
}

/** The arguments, given or implied, of the type at `index` in a valid list. */
export function argsAt(list: List, index: number): Args | undefined {
  const part = list[index];
  if (typeof part !== 'string') return impliedArgs(part);
  const next = index + 1 < list.length ? list[index + 1] : undefined;
  return isArguments(next) ? next : undefined;
}

/** The arguments that a shape, a nested list or a Standard Schema implies. */
function impliedArgs(part: unknown): Args {
  return isStandardSchema(part) ? argsOfSchema(part) : { $: part };
}

/** Where the next type starts, after the one at `index` with its `args`. */
function indexAfter(list: List, index: number, args: Args | undefined): number {
  return index + (args !== undefined && typeof list[index] === 'string' ? 2 : 1);
}

export interface TypeUse {
  readonly type: TypeName;
  readonly args: Args | undefined;
  /** Its place in the list; undefined if the typeset is no list. */
  readonly index: number | undefined;
  /** Whether the user wrote a bare shape or nested list, with no type name. */
  readonly isShorthand: boolean;
}

export interface Parts {
  readonly qualifier: Qualifier;
  readonly uses: readonly TypeUse[];
  readonly validator: CustomValidator | undefined;
}

/** Throws a `TypesetFault` if the top level of a typeset is malformed. */
export function assertWellFormed(typeset: unknown): void {
  if (Array.isArray(typeset)) countTypes(typeset);
  else if (typeof typeset === 'string') assertType(typeset, undefined, typeset);
  else if (typeof typeset !== 'function' && !isDictionary(typeset)) throw notATypeset(typeset);
}

/** Takes the top level of a typeset apart. Throws a `TypesetFault` if it is malformed. */
export function partsOf(typeset: unknown): Parts {
  assertWellFormed(typeset);
  const isList = Array.isArray(typeset);
  const list: List = isList ? typeset : [typeset];

  const last = list[list.length - 1];
  const validator = isValidator(last) ? last : undefined;
  const uses: TypeUse[] = [];
  const end = list.length - (validator ? 1 : 0);
  for (let i = isQualifier(list[0]) ? 1 : 0; i < end;) {
    const args = argsAt(list, i);
    const isShorthand = typeof list[i] !== 'string';
    uses.push({ type: typeOf(list[i]), args, index: isList ? i : undefined, isShorthand });
    i = indexAfter(list, i, args);
  }
  if (uses.length === 0) {
    uses.push({ type: 'ANY', args: undefined, index: undefined, isShorthand: false });
  }
  return { qualifier: isQualifier(list[0]) ? list[0] : REQUIRED, uses, validator };
}

/** The typeset of one type alone. */
export function single(
  qualifier: Qualifier,
  type: TypeName,
  args: Args | undefined,
): QualifiedTypeset {
  return (args ? [qualifier, type, args] : [qualifier, type]) as QualifiedTypeset;
}

export function spellOut({ qualifier, uses, validator }: Parts): QualifiedTypeset {
  const list: unknown[] = [qualifier];
  for (const { type, args } of uses) {
    list.push(type);
    if (args) list.push(args);
  }
  if (validator) list.push(validator);
  return list as QualifiedTypeset;
}

/** One type of a list as a typeset of its own: the part at `index`, with its `args`. */
export function branchAt(list: List, index: number, args: Args | undefined): unknown {
  const part = list[index];
  const first = list[0];
  if (isQualifier(first) && first !== REQUIRED) return args ? [first, part, args] : [first, part];
  if (args) return [part, args];
  return Array.isArray(part) ? [part] : part;
}

/** The typesets that a union chooses from: those of an `ANY_OF`, or else each type of the list. */
export function branchesOf({ typeset, args }: { typeset: unknown; args?: Args | undefined }): List {
  if (args) return args.$ as List;
  return partsOf(typeset).uses.map(({ index, args: own, isShorthand }) =>
    branchAt(typeset as List, index as number, isShorthand ? undefined : own),
  );
}
