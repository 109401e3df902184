import { escapeToken } from '../../predicate/escape';
import { type Dictionary, hasKey, isPlainObject } from '../../predicate/objects';
import { MAX_DEPTH } from '../../typeset/syntax/limits';
import type { List } from '../../typeset/syntax/parts';
import { equalCopy } from './clone';
import { tooDeepFor } from './depth';
import { areEqual } from './equal';
import type { Edit } from './patch';

/** How far ahead in a list to look for the item that was expected. */
const LOOKAHEAD = 8;

/** After so many changed items in a row, the lists are taken to differ item by item. */
const PATIENCE = 4;

class Differ {
  readonly edits: Edit[] = [];
  private readonly path: (string | number)[] = [];

  private pathTo(key?: string | number): string {
    let text = '';
    for (const token of this.path) text += `/${escapeToken(token)}`;
    return key === undefined ? text : `${text}/${escapeToken(key)}`;
  }

  private areSame(a: unknown, b: unknown): boolean {
    const isSame = areEqual(a, b, MAX_DEPTH - this.path.length);
    if (isSame === undefined) throw tooDeepFor('diff');
    return isSame;
  }

  private add(key: string | number, value: unknown): void {
    this.edits.push({ op: 'add', path: this.pathTo(key), value: equalCopy(value) });
  }

  private remove(key: string | number): void {
    this.edits.push({ op: 'remove', path: this.pathTo(key) });
  }

  compare(a: unknown, b: unknown): void {
    if (this.path.length > MAX_DEPTH) throw tooDeepFor('diff');
    if (Array.isArray(a) && Array.isArray(b)) this.compareLists(a, b);
    else if (isPlainObject(a) && isPlainObject(b)) this.compareObjects(a, b);
    else if (!this.areSame(a, b))
      this.edits.push({ op: 'replace', path: this.pathTo(), value: equalCopy(b) });
  }

  private compareAt(key: string | number, a: unknown, b: unknown): void {
    if (a === b) return;
    this.path.push(key);
    this.compare(a, b);
    this.path.pop();
  }

  private compareObjects(a: Dictionary, b: Dictionary): void {
    const [before, after] = [Object.keys(a), Object.keys(b)];
    for (let i = 0; i < before.length; i++) {
      const key = before[i];
      if (key === after[i] || hasKey(b, key)) this.compareAt(key, a[key], b[key]);
      else this.remove(key);
    }
    for (let i = 0; i < after.length; i++) {
      const key = after[i];
      if (key !== before[i] && !hasKey(a, key)) this.add(key, b[key]);
    }
  }

  /** By how many items `b` has gained (above 0) or lost, if that brings the lists into step again. */
  private shiftAt(a: List, b: List, [i, j]: number[], [endA, endB]: number[]): number {
    const meet = (x: number, y: number): boolean =>
      x < endA && y < endB && this.areSame(a[x], b[y]);
    const gain = endB - j - (endA - i);
    if (gain === 0 && meet(i + 1, j + 1)) return 0;
    const isInStep = (shift: number): boolean =>
      shift > 0 ? meet(i, j + shift) : meet(i - shift, j);
    if (gain !== 0 && isInStep(gain)) return gain;
    for (let size = 1; size <= LOOKAHEAD; size++) {
      if (isInStep(size)) return size;
      if (isInStep(-size)) return -size;
    }
    return 0;
  }

  /** One pass, so the patch is short where items were put in or taken out, though not always the shortest. */
  private compareLists(a: List, b: List): void {
    let [i, j, endA, endB] = [0, 0, a.length, b.length];
    while (
      a.length !== b.length &&
      endA > 0 &&
      endB > 0 &&
      this.areSame(a[endA - 1], b[endB - 1])
    ) {
      endA--;
      endB--;
    }
    for (let misses = 0; i < endA && j < endB;) {
      // Most items are equal or changed in place, and comparing them finds both.
      const count = this.edits.length;
      this.compareAt(j, a[i], b[j]);
      misses = this.edits.length === count ? 0 : misses + 1;
      const shift =
        misses === 0 || misses > PATIENCE ? 0 : this.shiftAt(a, b, [i, j], [endA, endB]);
      if (shift === 0) {
        i++;
        j++;
        continue;
      }
      this.edits.length = count;
      for (let n = shift; n > 0; n--, j++) this.add(j, b[j]);
      for (let n = shift; n < 0; n++, i++) this.remove(j);
    }
    // From the end, so that whoever applies them moves few items.
    for (let n = endA - i - 1; n >= 0; n--) this.remove(j + n);
    for (; j < endB; j++) this.add(j, b[j]);
  }
}

/**
 * The JSON Patch (RFC 6902) that turns `a` into `b`. All but lists and plain objects are replaced whole.
 * @example diff({ n: 1 }, { n: 2 }); // [{ op: 'replace', path: '/n', value: 2 }]
 */
export function diff(a: unknown, b: unknown): Edit[] {
  const differ = new Differ();
  if (a !== b) differ.compare(a, b);
  return differ.edits;
}
