import { isFile } from '../../predicate/file';
import { type Dictionary, setOwn } from '../../predicate/objects';
import { schemaIn } from '../../typeset/syntax/foreign';
import type { TypeUse } from '../../typeset/syntax/parts';

export type Form = Iterable<[string, unknown]>;

const FORM_KINDS: readonly unknown[] = ['FormData', 'URLSearchParams', 'Headers'];

/** The name of a form's class, from any realm or polyfill; else undefined. */
export function formKindOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return FORM_KINDS.includes(tag) && Symbol.iterator in value ? (tag as string) : undefined;
}

/** What a browser sends for a file input that was left alone. */
export function isUntouchedFile(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (value as File | null)?.size === 0 &&
    (value as File).name === '' &&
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
