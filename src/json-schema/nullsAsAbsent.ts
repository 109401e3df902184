import { keepOptions, optionsOf } from '../impl/snapshot';
import { type Dictionary, isPlainObject } from '../predicate/objects';
import type { Reader } from '../read/readerOf';
import { MAX_DEPTH } from '../typeset/syntax/limits';
import { typesBehind } from '../typeset/tree/graph';
import { literalsOf } from '../typeset/tree/literals';
import type { Alternative, Node } from '../typeset/tree/Node';
import { resolve } from '../typeset/tree/resolve';
import { isNullForAbsent, takesNull } from './export/strict';

/** A model sends every key of the branch that it means, and that branch's tag. */
function fits({ props }: Alternative, object: Dictionary): boolean {
  return props.every(([key, { source, scope }]) => {
    const member = object[key];
    return (
      member === null ||
      (member !== undefined && (literalsOf(source, scope)?.includes(member) ?? true))
    );
  });
}

/** A copy of a value without each `null` that stands for an absent key, under any of some typesets. */
function withoutNulls(value: unknown, nodes: readonly Node[], around: Set<unknown>): unknown {
  const isList = Array.isArray(value);
  // The read will refuse what is too deep.
  if (!(isList || isPlainObject(value)) || nodes.length === 0) return value;
  if (around.has(value) || around.size > MAX_DEPTH) return value;
  const types = [...new Set(nodes.flatMap(typesBehind))];
  around.add(value);
  let copy: unknown;
  if (isList) {
    const items = types.flatMap(({ type, item }) => (type === 'ARRAY' && item) || []);
    copy = value.map((item) => withoutNulls(item, items, around));
  } else {
    const shapes = types.filter(({ props }) => props.length > 0);
    const fitting = shapes.filter((shape) => fits(shape, value));
    const props = (fitting.length > 0 ? fitting : shapes).flatMap((shape) => shape.props);
    const entries = Object.entries(value).flatMap(([key, member]) => {
      const own = props.filter(([name]) => name === key).map(([, node]) => node);
      const isAbsent = member === null && own.some(isNullForAbsent) && !own.some(takesNull);
      return isAbsent ? [] : [[key, withoutNulls(member, own, around)]];
    });
    copy = Object.fromEntries(entries);
  }
  around.delete(value);
  return copy;
}

/** The same reader, for what a model writes under its strict schema. */
export function readingNullsAsAbsent(reader: Reader): Reader {
  const options = optionsOf(reader) ?? {};
  const { root } = resolve(reader.typeset, options);
  const after =
    <Result>(read: (input: unknown) => Result) =>
    (input: unknown): Result =>
      read(withoutNulls(input, [root], new Set()));
  const made = {
    ...reader,
    read: after(reader.read),
    tryRead: after(reader.tryRead),
    readAsync: after(reader.readAsync),
    tryReadAsync: after(reader.tryReadAsync),
    '~standard': { ...reader['~standard'], validate: after(reader['~standard'].validate) },
  };
  keepOptions(made, options);
  return made;
}
