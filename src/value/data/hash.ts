import { contentOf, textOfContent } from '../../predicate/fingerprint';
import type { Dictionary } from '../../predicate/objects';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { List } from '../../typeset/syntax/parts';
import { tooDeepFor } from './depth';

// Users store hashes, so nothing here may change: not a constant, and not the order of the steps.

const TAGS = {
  undefined: 1,
  null: 2,
  boolean: 3,
  number: 4,
  bigint: 5,
  string: 6,
  text: 7,
  identity: 8,
  items: 9,
  members: 10,
  entries: 11,
  keys: 12,
};

const bits = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8));

/** Spreads each bit over the whole word. The multipliers are those of MurmurHash3's last step. */
function avalanche(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** 64 bits of state, as two words. */
class Hasher {
  high = 0;
  low = 0;

  /** For any one word, no two states lead to the same. */
  private add(word: number): void {
    const low = Math.imul(this.low ^ word, 0x9e3779b1);
    const high = Math.imul(this.high + (low ^ (low >>> 15)), 0x85ebca77);
    this.high = high ^ (high >>> 13);
    this.low = (((low << 13) | (low >>> 19)) + this.high) | 0;
  }

  private addText(tag: number, text: string): void {
    this.add(tag);
    this.add(text.length);
    let i = 1;
    for (; i < text.length; i += 2) this.add((text.charCodeAt(i - 1) << 16) | text.charCodeAt(i));
    if (i === text.length) this.add(text.charCodeAt(i - 1));
  }

  private addNumber(number: number): void {
    this.add(TAGS.number);
    // Every NaN equals every other, and 0 equals -0.
    if (Number.isNaN(number)) return this.add(-1);
    bits.setFloat64(0, number + 0);
    this.add(bits.getInt32(0));
    this.add(bits.getInt32(4));
  }

  settle(): void {
    this.high = avalanche(this.high ^ avalanche(this.low));
    this.low = avalanche(this.low + this.high);
  }

  /** Each member is hashed alone and the hashes are summed, so that their order does not matter. */
  private addUnordered(value: object, content: 'keys' | 'members' | 'entries', room: number): void {
    const { high, low } = this;
    let [highs, lows] = [0, 0];
    const members = content === 'keys' ? Object.keys(value) : [...(value as Iterable<unknown>)];
    for (const member of members) {
      this.high = this.low = 0;
      // A map's entry is a pair, which is no level of the user's value.
      this.addValue(member, content === 'entries' ? room + 1 : room);
      if (content === 'keys') this.addValue((value as Dictionary)[member as string], room);
      this.settle();
      highs = (highs + this.high) | 0;
      lows = (lows + this.low) | 0;
    }
    this.high = high;
    this.low = low;
    this.add(members.length);
    this.add(highs);
    this.add(lows);
  }

  private addObject(value: object, room: number): void {
    const content = contentOf(value);
    if (content === 'text') return this.addText(TAGS.text, textOfContent(value));
    this.add(TAGS[content]);
    if (content === 'identity') return;
    if (room <= 0) throw tooDeepFor('hash');
    if (content !== 'items') return this.addUnordered(value, content, room - 1);
    this.add((value as List).length);
    for (const item of value as List) this.addValue(item, room - 1);
  }

  addValue(value: unknown, room: number): void {
    if (typeof value === 'string') this.addText(TAGS.string, value);
    else if (typeof value === 'number') this.addNumber(value);
    else if (value === null || value === undefined)
      this.add(value === null ? TAGS.null : TAGS.undefined);
    else if (typeof value === 'object') this.addObject(value, room);
    else if (typeof value === 'bigint') this.addText(TAGS.bigint, `${value}`);
    else if (typeof value !== 'boolean') this.add(TAGS.identity);
    else {
      this.add(TAGS.boolean);
      this.add(Number(value));
    }
  }
}

/**
 * A 64-bit hash that is the same for equal values, in every process and release. It is not cryptographic.
 * @example hash({ a: 1, b: 2 }) === hash({ b: 2, a: 1 }); // true
 */
export function hash(value: unknown): bigint {
  const hasher = new Hasher();
  hasher.addValue(value, MAX_DEPTH);
  hasher.settle();
  bits.setInt32(0, hasher.high);
  bits.setInt32(4, hasher.low);
  return bits.getBigUint64(0);
}
