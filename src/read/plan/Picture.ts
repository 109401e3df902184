import { contentOf, textOfContent } from '../../predicate/fingerprint';
import type { Dictionary } from '../../predicate/objects';
import { isStandardSchema } from '../../predicate/standardSchema';

/** An object that is not looked into member by member, and what stands for its content. */
function markOf(part: object): unknown {
  const content = contentOf(part);
  if (content === 'text') return textOfContent(part);
  return content === 'members' || content === 'entries' ? (part as Set<unknown>).size : undefined;
}

/** What a typeset held when it was planned. Users may change theirs between two reads. */
export class Picture {
  /** Each list, followed by its length and its items. */
  private readonly lists: unknown[] = [];
  /** Each object, followed by the count of its keys, and each key with its member. */
  private readonly objects: unknown[] = [];
  private readonly marks: (readonly [part: object, mark: unknown])[] = [];

  constructor(roots: readonly unknown[]) {
    const parts = new Set(roots);
    for (const part of parts) {
      if (typeof part !== 'object' || part === null || isStandardSchema(part)) continue;
      if (Array.isArray(part)) {
        this.lists.push(part, part.length);
        for (const item of part) {
          this.lists.push(item);
          parts.add(item);
        }
      } else if (contentOf(part) === 'keys') {
        const count = this.objects.push(part, 0) - 1;
        for (const key in part) {
          const member = (part as Dictionary)[key];
          this.objects.push(key, member);
          parts.add(member);
        }
        this.objects[count] = (this.objects.length - count - 1) / 2;
      } else if (!(part instanceof RegExp)) this.marks.push([part, markOf(part)]);
    }
  }

  /** Whether every part still holds what it did. */
  isTrue(): boolean {
    const { lists, objects } = this;
    for (let i = 0; i < lists.length;) {
      const list = lists[i++] as unknown[];
      const { length } = list;
      if (length !== lists[i++]) return false;
      for (let j = 0; j < length; j++) {
        const item = lists[i++];
        if (list[j] !== item && !Object.is(list[j], item)) return false;
      }
    }
    for (let i = 0; i < objects.length;) {
      const object = objects[i] as Dictionary;
      const end = i + 2 + 2 * (objects[i + 1] as number);
      i += 2;
      for (const key in object) {
        if (i === end || key !== objects[i]) return false;
        const member = object[key];
        if (member !== objects[i + 1] && !Object.is(member, objects[i + 1])) return false;
        i += 2;
      }
      if (i !== end) return false;
    }
    return this.marks.every(([part, mark]) => markOf(part) === mark);
  }
}
