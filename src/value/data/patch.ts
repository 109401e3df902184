import { type Dictionary, isObject, putOwn } from '../../predicate/objects';
import { describeValue, either } from '../../result/describe';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { List } from '../../typeset/syntax/parts';
import { glimpse } from '../../typeset/syntax/print';
import { equalCopy } from './clone';
import { areEqual } from './equal';
import { type Holder, Pointing, removeFrom } from './path';

/** One operation of a JSON Patch (RFC 6902). */
export type Edit =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; path: string; from: string };

const OPERATIONS: List = ['add', 'remove', 'replace', 'move', 'copy', 'test'];

/** A value being patched. One object may stand in two places in it, so each is copied before it is changed. */
class Patched {
  private readonly owned = new Set<unknown>();

  constructor(public root: unknown) {}

  private own(holder: Holder): Holder {
    if (this.owned.has(holder)) return holder;
    const copy: Holder = Array.isArray(holder)
      ? holder.slice()
      : Object.setPrototypeOf({ ...holder }, Object.getPrototypeOf(holder));
    this.owned.add(copy);
    return copy;
  }

  /** The parent of what a pointer points to, ready to be changed. */
  private holderAt(at: Pointing): Holder {
    at.holder(this.root);
    let holder = (this.root = this.own(this.root as Holder));
    for (const token of at.tokens.slice(0, -1)) {
      const inner = this.own((holder as Dictionary)[token] as Holder);
      putOwn(holder, token, inner);
      holder = inner;
    }
    return holder;
  }

  private put(at: Pointing, value: unknown, how: 'insert' | 'replace'): void {
    const inserts = how === 'insert';
    if (at.tokens.length === 0) return void (this.root = value);
    const holder = this.holderAt(at);
    if (inserts && Array.isArray(holder)) holder.splice(at.indexIn(holder), 0, value);
    else putOwn(holder, at.last, value);
  }

  private take(at: Pointing): unknown {
    const value = at.value(this.root);
    removeFrom(this.holderAt(at), at.last);
    return value;
  }

  apply(edit: unknown, index: number): void {
    if (!isObject(edit))
      throw new Error(`Cannot apply edit ${index}: expected an object, got ${describeValue(edit)}`);
    const { op, path, from, value } = edit;
    const name = `apply edit ${index}, ${OPERATIONS.includes(op) ? op : glimpse(op)},`;
    const at = new Pointing(name, path);
    if (!OPERATIONS.includes(op))
      throw at.error(`expected the op ${either(OPERATIONS as string[])}`);
    if (op === 'remove') return void this.take(at);
    if (op === 'move' || op === 'copy') {
      const source = new Pointing(`${name} to ${JSON.stringify(path)} from what is`, from);
      const found = source.value(this.root);
      if (op === 'copy') return this.put(at, equalCopy(found), 'insert');
      if ((path as string).startsWith(`${from}/`))
        throw at.error('a value cannot move into itself');
      return path === from ? undefined : this.put(at, this.take(source), 'insert');
    }
    if (!Object.hasOwn(edit, 'value')) throw at.error('it has no value');
    const present = op === 'add' ? undefined : at.value(this.root);
    if (op !== 'test') return this.put(at, equalCopy(value), op === 'add' ? 'insert' : 'replace');
    const isSame = areEqual(present, value, MAX_DEPTH);
    if (!isSame)
      throw at.error(isSame === false ? 'another value is there' : 'the values nest too deeply');
  }
}

/**
 * A new value with a JSON Patch (RFC 6902) applied. It throws if any edit fails, and changes no argument.
 * @example patch({ tags: [] }, [{ op: 'add', path: '/tags/-', value: 'new' }]); // { tags: ['new'] }
 */
export function patch<Result = unknown>(value: unknown, edits: readonly Edit[]): Result {
  if (!Array.isArray(edits))
    throw new Error(`Cannot patch: expected a list of edits, got ${describeValue(edits)}`);
  const draft = new Patched(equalCopy(value));
  for (let i = 0; i < edits.length; i++) draft.apply(edits[i], i);
  return draft.root as Result;
}
