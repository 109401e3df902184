import { type Dictionary, setOwn } from '../../predicate/objects';
import { type Guide, isIndex, type Leg } from './routes';

/** One place in nested data, and all that the entries of a form put there, in whatever order and ways. */
export class Branching {
  private readonly values: unknown[] = [];
  private members: Map<string, Branching> | undefined;
  /** Those of `[]`, each of which is a new item. */
  private pushed: Branching[] | undefined;

  private knownGuide: Guide | undefined;

  constructor(private readonly findGuide: () => Guide) {}

  /** Most places never need to know. */
  private get guide(): Guide {
    return (this.knownGuide ??= this.findGuide());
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

  /** Indexes give the order, and gaps close up. Only a tuple's own positions keep their places. */
  private toList(members: ReadonlyMap<string, Branching>): unknown[] {
    const list: unknown[] = [];
    for (const [index, member] of [...members].sort(([a], [b]) => Number(a) - Number(b))) {
      while (list.length < Math.min(Number(index), this.guide.positions)) list.push(undefined);
      list.push(member.toData());
    }
    return list;
  }

  toObject(): Dictionary {
    const object: Dictionary = {};
    this.members?.forEach((member, name) => setOwn(object, name, member.toData()));
    return object;
  }

  private isIndexed(members: ReadonlyMap<string, Branching>): boolean {
    const names = [...members.keys()];
    if (!names.every(isIndex)) return false;
    // Where the typeset does not say, only indexes with no gap make a list, so that no id is lost.
    const { hasList, hasObject } = this.guide;
    return hasList || (!hasObject && names.every((name) => +name < names.length));
  }

  /** A field that was given in several ways is a list of them all, so that nothing is lost. */
  private toData(): unknown {
    const { values, members, pushed } = this;
    const isIndexed = members !== undefined && this.isIndexed(members);
    const isSingle = !isIndexed && !pushed && values.length === (members ? 0 : 1);
    if (isSingle) return members ? this.toObject() : values[0];
    const named = isIndexed ? this.toList(members) : members ? [this.toObject()] : [];
    return [...values, ...named, ...(pushed ?? []).map((member) => member.toData())];
  }
}
