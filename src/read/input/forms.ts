import { isFile } from '../../predicate/file';
import { type Dictionary, setOwn } from '../../predicate/objects';
import { schemaIn } from '../../typeset/syntax/foreign';
import type { TypeUse } from '../../typeset/syntax/parts';

export type Form = Iterable<[string, unknown]>;

const FORM_KINDS: readonly unknown[] = ['FormData', 'URLSearchParams', 'Headers'];

function tagAmong(tags: readonly unknown[], value: unknown): string | undefined {
  const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return tags.includes(tag) ? tag : undefined;
}

/** The name of a form's class, from any realm or polyfill; else undefined. */
export function formKindOf(value: unknown): string | undefined {
  const tag = typeof value === 'object' ? tagAmong(FORM_KINDS, value) : undefined;
  return tag && Symbol.iterator in (value as object) ? tag : undefined;
}

/** The same, for an object that is easily passed in place of the data that it leads to. */
export function standInKindOf(value: unknown): string | undefined {
  return tagAmong(['URL', 'Request', 'Response', 'Promise'], value);
}

/** The entries of `Headers`, whose names have no case, under the spellings among `keys`. */
export function asSpelt(headers: Form, keys: readonly string[]): Form {
  return [...headers].flatMap(([name, value]) => {
    const spellings = keys.filter((key) => key.toLowerCase() === name);
    return (spellings.length > 0 ? spellings : [name]).map((key): [string, unknown] => [
      key,
      value,
    ]);
  });
}

/** What is sent for a file input that was left alone. Bun gives it no name, and React that of `undefined`. */
export function isUntouchedFile(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (value as File | null)?.size === 0 &&
    ['', 'undefined'].includes(`${(value as File).name}`) &&
    isFile(value)
  );
}

/** Whether a type reads the fields of an object, and so would find none in a form. */
export function readsFields({ type, args }: Pick<TypeUse, 'type' | 'args'>): boolean {
  if (type === 'HASH_MAP' || type === 'PLAIN_OBJECT' || schemaIn(args)) return true;
  return (type === 'OBJECT' || type === 'ANY_OBJECT') && args !== undefined;
}

/** A form's fields under their keys as they are. A repeated key makes a list. */
export function flatFields(form: Form): Dictionary {
  const fields: Dictionary = {};
  for (const [key, field] of form) {
    if (!Object.hasOwn(fields, key)) setOwn(fields, key, field);
    else if (Array.isArray(fields[key])) fields[key].push(field);
    else setOwn(fields, key, [fields[key], field]);
  }
  return fields;
}
