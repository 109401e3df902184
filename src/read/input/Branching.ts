import { type Dictionary, setOwn } from '../../predicate/objects';
import { indexesOf, sentIndexes } from './lists';
import { type Guide, isIndex, type Leg } from './routes';
import { isBlank } from './scalars';

/** One place in nested data, and all that the entries of a form put there, in whatever order and ways. */
export class Branching {
  private readonly values: unknown[] = [];
  private members: Map<string, Branching> | undefined;
  /** Those of `[]`, each of which is a new item. */
  private pushed: Branching[] | undefined;

  private knownGuide: Guide | undefined;

  constructor(private readonly findGuide: () => Guide) {}

  /** Most places never need to know. It is asked for only once all entries are in, the tag among them. */
  private get guide(): Guide {
    if (this.knownGuide) return this.knownGuide;
    const guide = this.findGuide();
    const tag = this.members?.get(guide.tagKey as string);
    return (this.knownGuide = tag ? guide.forTag(tag.values[0]) : guide);
  }

  add(legs: readonly Leg[], value: unknown): void {
    legs.reduce((place: Branching, leg) => place.member(leg), this).values.push(value);
  }

  private member({ name, isPush }: Leg): Branching {
    const known = isPush ? undefined : this.members?.get(name);
    if (known) return known;
    const member = new Branching(() => this.guide.under(name));
    if (isPush) (this.pushed ??= []).push(member);
    else (this.members ??= new Map()).set(name, member);
    return member;
  }

  toObject(): Dictionary {
    const object: Dictionary = {};
    this.members?.forEach((member, name) => {
      const others = member.takeOtherFields();
      setOwn(object, name, member.toData());
      others?.forEach((other, part) => setOwn(object, `${name}.${part}`, other.toData()));
    });
    return object;
  }

  /** Beside a field with a value and no members, a longer name is another field, as `dirname` sends one. */
  private takeOtherFields(): Branching['members'] {
    const { members } = this;
    if (!members || this.values.length === 0 || [...members.keys()].some(isIndex)) return undefined;
    if (this.guide.hasObject || !this.guide.isKnown) return undefined;
    this.members = undefined;
    return members;
  }

  private isIndexed(members: ReadonlyMap<string, Branching>): boolean {
    const names = [...members.keys()];
    if (!names.every(isIndex)) return false;
    // Where the typeset does not say, only indexes with no gap make a list, so that no id is lost.
    const { hasList, hasObject, isKnown, keys } = this.guide;
    const hasGap = names.some((name) => +name >= names.length);
    // A list's step closes the gaps itself, so that an issue can name the index that was sent.
    // A shape beside the list might take the object instead, and strip every row.
    const isLeftToStep =
      hasGap && isKnown && !this.pushed && keys.length + this.values.length === 0;
    return hasList ? !isLeftToStep : !hasObject && !hasGap;
  }

  /** The items of `[]` follow the numbered ones, which so keep the indexes that an issue must name. */
  private numberPushed(members: Map<string, Branching>, pushed: readonly Branching[]): void {
    let last = 0;
    for (const name of members.keys()) last = Math.max(last, isIndex(name) ? +name : Infinity);
    if (!this.guide.hasList || !Number.isSafeInteger(last + pushed.length)) return;
    for (const member of pushed) members.set(`${++last}`, member);
    this.pushed = undefined;
  }

  /** A field that was given in several ways is a list of them all, so that nothing is lost. */
  private toData(): unknown {
    const { members } = this;
    if (members && this.pushed) this.numberPushed(members, this.pushed);
    const { pushed } = this;
    // Beside the members of an object, a blank value of its own is absent.
    const values = this.values.filter((one) => !(members && isBlank(one) && this.guide.hasObject));
    const isIndexed = members && this.isIndexed(members);
    const isSingle = !isIndexed && !pushed && values.length === (members ? 0 : 1);
    if (isSingle) return members ? this.toObject() : values[0];
    const object = this.toObject();
    const named = isIndexed
      ? sentIndexes(indexesOf(object), this.guide.positions).map((index) => object[index])
      : members
        ? [object]
        : [];
    return [...values, ...named, ...(pushed ?? []).map((member) => member.toData())];
  }
}
