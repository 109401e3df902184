import { isSet } from '../predicate/builtins';
import { isIterable } from '../predicate/protocols';
import { isOfType, type NumberType } from '../typeset/rules/number';
import type { Options, TypeName, TypesetLike } from '../typeset/syntax/Typeset';
import { takesUndefined } from '../typeset/tree/absence';
import { typesBehind } from '../typeset/tree/graph';
import type { Alternative, Node } from '../typeset/tree/Node';
import { defaultOwnerOf } from './defaults';
import { isShaped, type TracedPlace } from './members';
import {
  readBigInt,
  readBoolean,
  readDate,
  readFields,
  readNull,
  readNumber,
  readString,
} from './read';
import { settle } from './settle';
import type { Task } from './Task';
import { Walk } from './Walk';

type Reader = (value: unknown, type: Alternative) => unknown;

const number: Reader = (value, { type }) => {
  const reading = readNumber(value);
  return isOfType(type as NumberType, reading) ? reading : undefined;
};

const literal: Reader = (value, type) => {
  const { oneOf } = (type as Alternative<'LITERAL'>).rules;
  if (oneOf.includes(value)) return undefined;
  const readings = [readNumber, readBoolean, readNull, readString].map((read) => read(value));
  return readings.find((reading) => reading !== undefined && oneOf.includes(reading));
};

const READERS: Readonly<Partial<Record<TypeName, Reader>>> = {
  STRING: readString,
  BOOLEAN: readBoolean,
  NULL: readNull,
  BIGINT: readBigInt,
  DATE: readDate,
  NUMBER: number,
  FINITE: number,
  INT: number,
  SAFE_INT: number,
  FLOAT: number,
  LITERAL: literal,
};

/** The value as the scalar type would have it; the value itself if there is no one reading. */
export function readScalar(type: Alternative, value: unknown): unknown {
  const reading = READERS[type.type]?.(value, type);
  return reading === undefined ? value : reading;
}

/** The value as the kind of container that the type wants, if it is plainly meant as one. */
export function readContainer(type: Alternative, value: unknown): unknown {
  if (
    type.type === 'HASH_MAP' ||
    type.type === 'PLAIN_OBJECT' ||
    (isShaped(type) && type.type !== 'CLASS_OBJECT' && type.args)
  ) {
    return readFields(value) ?? value;
  }
  const isLone =
    value !== undefined && value !== null && (typeof value !== 'object' || !isIterable(value));
  if (type.type === 'ARRAY' && isLone) return [value];
  if (type.type !== 'SET' || isSet(value)) return value;
  return isLone || Array.isArray(value) ? new Set([value].flat()) : value;
}

class Conversion extends Walk {
  /** The lists that one lone value is being put in. A recursive list would go on for ever. */
  private readonly wrapping = new Map<Alternative, unknown>();

  protected override *node(node: Node, value: unknown, at: TracedPlace): Task {
    const isBlank = typeof value === 'string' && value.trim() === '';
    return isBlank && this.readsBlankAsAbsent(node, value, at)
      ? undefined
      : yield super.node(node, value, at);
  }

  private readsBlankAsAbsent(node: Node, blank: unknown, at: TracedPlace): boolean {
    return (
      (takesUndefined(node) !== false || defaultOwnerOf(node) !== undefined) &&
      !typesBehind(node).some(({ type }) => type === 'STRING') &&
      !this.matches(node, blank, at)
    );
  }

  /** A form shows its tag only once it is read. */
  protected override meant(branches: readonly Node[], value: unknown): number {
    return super.meant(branches, readFields(value) ?? value);
  }

  protected override *members(type: Alternative, value: unknown, at: TracedPlace): Task {
    const container = readContainer(type, value);
    if (Object.is(container, value)) return yield super.members(type, readScalar(type, value), at);
    const outer = this.wrapping.get(type);
    if (Object.is(outer, value)) return value;
    this.wrapping.set(type, value);
    const result = yield super.members(type, container, at);
    this.wrapping.set(type, outer);
    return result;
  }
}

/**
 * Converts text from a form, a query string or the environment, where there is one obvious
 * reading, and leaves the rest for verification to refuse.
 * @example convert(new URLSearchParams('page=2'), { page: INT }); // { page: 2 }
 */
export function convert(value: unknown, typeset: TypesetLike, options?: Options): unknown {
  return settle(new Conversion(value, typeset, options), value);
}
