export type Path = readonly (string | number)[];

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Finds where the parts of a value stand in the text that it was parsed from. */
export abstract class Places {
  private lineEnds: readonly number[] | undefined;

  constructor(protected readonly text: string) {}

  lineOf({ from }: Range): number {
    this.lineEnds ??= Array.from(this.text.matchAll(/\n|$/g), ({ index }) => index);
    return this.lineEnds.findIndex((end) => end >= from) + 1;
  }

  /** What stands at a path, or its key. A path that leads out of the text ends at the last thing that is there. */
  abstract rangeOf(path: Path, part?: 'key' | 'value'): Range;
}
