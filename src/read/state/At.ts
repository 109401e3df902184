import { Notebook } from './Notebook';
import type { ReadRun } from './ReadRun';

/** The container that a value is a member of. */
export interface Parent {
  readonly value: unknown;
  /** Where the container itself stands, and under which key. */
  readonly outer: At;
  readonly key: unknown;
  /** Its `site` is the same for all the containers that one plan reads. */
  readonly layout: { readonly family: string; readonly site?: object };
  /** The container as a validator sees it: with the earlier members drafted. */
  draftSoFar(): unknown;
}

const UNREAD = { family: 'unread' };

/** A container whose members are only judged. */
export function parentAsItIs(value: unknown, outer: At, key: unknown): Parent {
  return { value, outer, key, layout: UNREAD, draftSoFar: () => value };
}

/** The fields whose stand-ins for absent values are being read, innermost first. */
export interface Filling {
  readonly source: unknown;
  readonly outer: Filling | undefined;
}

/** Where a value stands, and how it is to be read. It never changes, so a step may keep it while it waits. */
export class At {
  declare readonly run: ReadRun;
  /** The bits of `modes.ts`. */
  declare readonly mode: number;
  /** How many more issues are wanted. */
  declare readonly room: number;
  /** How many containers are around the value. */
  declare readonly depth: number;
  declare readonly parent: Parent | undefined;
  /** There is one under a fork. */
  declare readonly notebook: Notebook | undefined;
  /** Settles once the earlier members of the parent have their drafts. Undefined if they have. */
  declare readonly earlier: Promise<unknown> | undefined;
  declare readonly filling: Filling | undefined;

  constructor(
    run: ReadRun,
    mode: number,
    room: number,
    depth = 0,
    parent?: Parent,
    notebook?: Notebook,
    earlier?: Promise<unknown>,
    filling?: Filling,
  ) {
    this.run = run;
    this.mode = mode;
    this.room = room;
    this.depth = depth;
    this.parent = parent;
    this.notebook = notebook;
    this.earlier = earlier;
    this.filling = filling;
  }

  with(mode: number, room = this.room): At {
    if (mode === this.mode && room === this.room) return this;
    return new At(
      this.run,
      mode,
      room,
      this.depth,
      this.parent,
      this.notebook,
      this.earlier,
      this.filling,
    );
  }

  /** The place for several typesets that are tried on one value. */
  fork(mode: number, room = this.room): At {
    const { notebook = new Notebook() } = this;
    return new At(
      this.run,
      mode,
      room,
      this.depth,
      this.parent,
      notebook,
      this.earlier,
      this.filling,
    );
  }

  after(earlier: Promise<unknown>): At {
    return new At(
      this.run,
      this.mode,
      this.room,
      this.depth,
      this.parent,
      this.notebook,
      earlier,
      this.filling,
    );
  }

  /** The place for a stand-in, which `source` has given for an absent value. */
  filledBy(source: unknown): At {
    const { filling: outer } = this;
    return new At(
      this.run,
      this.mode,
      this.room,
      this.depth,
      this.parent,
      this.notebook,
      this.earlier,
      { source, outer },
    );
  }

  isFilledBy(source: unknown): boolean {
    for (let each = this.filling; each; each = each.outer) if (each.source === source) return true;
    return false;
  }
}
