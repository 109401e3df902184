import { contentOf } from '../../predicate/fingerprint';
import { type Dictionary, hasKey } from '../../predicate/objects';
import type { List } from '../../typeset/syntax/parts';
import { glimpse } from '../../typeset/syntax/print';

// JSON Pointer, RFC 6901. Only own members are looked at, so no path leads into a prototype.

export type Holder = Dictionary | unknown[];

/** One use of a pointer. Its errors name the operation and the path. */
export class Pointing {
  readonly tokens: readonly string[];

  constructor(
    private readonly operation: string,
    private readonly path: unknown,
  ) {
    if (typeof path !== 'string') throw this.error('a path must be a string');
    if (path !== '' && path[0] !== '/') throw this.error('a path must be empty, or start with "/"');
    if (/~(?![01])/.test(path)) throw this.error('a "~" must be written as "~0"');
    this.tokens = path
      .split('/')
      .slice(1)
      .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
  }

  error(reason: string): Error {
    const path = typeof this.path === 'string' ? JSON.stringify(this.path) : glimpse(this.path);
    return new Error(`Cannot ${this.operation} at ${path}: ${reason}`);
  }

  get last(): string {
    return this.tokens[this.tokens.length - 1];
  }

  /** What the first `count` tokens lead to, in a list; or an empty list. */
  find(root: unknown, count = this.tokens.length): [value?: unknown] {
    let value = root;
    for (let i = 0; i < count; i++) {
      if (!holds(value, this.tokens[i])) return [];
      value = (value as Dictionary)[this.tokens[i]];
    }
    return [value];
  }

  /** The value that it points to. It throws if there is none. */
  value(root: unknown): unknown {
    const found = this.find(root);
    if (found.length === 0) throw this.error('nothing is there');
    return found[0];
  }

  /** The list or object that the last token is a key of. It throws if there is none. */
  holder(root: unknown): Holder {
    if (this.tokens.length === 0) throw this.error('that is the whole value');
    const found = this.find(root, this.tokens.length - 1);
    if (found.length === 0) throw this.error('its parent is not there');
    if (!isHolder(found[0])) throw this.error('its parent is neither an object nor a list');
    return found[0];
  }

  /** Where in a list to put an item. One past the end is allowed, and `-` means that. */
  indexIn(list: List): number {
    const index = this.last === '-' ? list.length : indexOf(this.last);
    if (index <= list.length) return index;
    throw this.error(`expected "-" or an index from 0 to ${list.length}`);
  }
}

const indexOf = (token: string): number => (/^(?:0|[1-9]\d*)$/.test(token) ? Number(token) : NaN);

function isHolder(value: unknown): value is Holder {
  const content = typeof value === 'object' && value !== null && contentOf(value);
  return content === 'items' || content === 'keys';
}

function holds(value: unknown, token: string): boolean {
  if (!isHolder(value)) return false;
  return Array.isArray(value) ? indexOf(token) < value.length : hasKey(value, token);
}

export function removeFrom(holder: Holder, token: string): void {
  if (Array.isArray(holder)) holder.splice(Number(token), 1);
  else delete holder[token];
}
