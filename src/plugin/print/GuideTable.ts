import { entryOf } from '../../predicate/entryOf';
import { isAnyObject } from '../../predicate/objects';
import { listedUnder, TypeGuide } from '../../read/plan/TypeGuide';
import { HAS_LIST, HAS_OBJECT, IS_KNOWN, TAKES_ANY_KEY } from '../runtime/forms';
import { callCode, listCode, type Printout } from './Printout';

/** The guides to the places in a typeset, each listed once, so that one may lead to itself. */
export class GuideTable {
  private readonly rows: string[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly typeIds = new Map<unknown, number>();

  constructor(private readonly out: Printout) {
    this.indexOf(new TypeGuide([]));
  }

  indexOf(guide: TypeGuide): number {
    const { keys, types, positions } = guide;
    let other = '?';
    while (keys.includes(other)) other += '?';
    const facts =
      (guide.isKnown ? IS_KNOWN : 0) |
      (guide.hasList ? HAS_LIST : 0) |
      (guide.hasObject ? HAS_OBJECT : 0) |
      (guide.leadsTo(other) ? TAKES_ANY_KEY : 0);
    const isLeaf = keys.length + positions + guide.under(other).types.length === 0;
    const ids = types.map((type) => entryOf(this.typeIds, type, () => this.typeIds.size));
    const id = isLeaf && types.length > 0 ? `leaf ${facts}` : ids.join();
    const known = this.indexes.get(id);
    if (known !== undefined) return known;

    const index = this.rows.push('') - 1;
    this.indexes.set(id, index);
    const under = (name: string): number => this.indexOf(guide.under(name));
    const members = [
      keys.length > 0 ? this.out.value(keys) : undefined,
      keys.length > 0 ? listCode(keys.map(under)) : undefined,
      under(other) || undefined,
      positions > 0
        ? listCode(Array.from({ length: positions }, (_, i) => under(`${i}`)))
        : undefined,
      ...this.tagCodes(guide),
    ];
    this.rows[index] = listCode([facts, ...members]);
    return index;
  }

  /** The key of its tag, and the guide for each text that may be sent there. */
  private tagCodes(guide: TypeGuide): string[] {
    const { tagKey, types } = guide;
    if (tagKey === undefined) return [];
    const values = types.flatMap((type) => listedUnder(type, tagKey) ?? []);
    const texts = new Set(values.filter((value) => !isAnyObject(value)).map(String));
    const forTags = [...texts].map((text) => [text, this.indexOf(guide.forTag(text))]);
    return [this.out.value(tagKey), this.out.value(forTags)];
  }

  get isInUse(): boolean {
    return this.rows.length > 1;
  }

  get code(): string {
    return callCode('guides', listCode(this.rows));
  }
}
