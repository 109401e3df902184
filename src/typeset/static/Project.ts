// What depends on the settings of the project that is being compiled.

/** `Lax` in a project without `strictNullChecks`, else `Strict`. */
export type ByNullChecks<Strict, Lax> = undefined extends string ? Lax : Strict;

/** The instances of a global class, which a project may not have declared. */
export type GlobalInstance<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** Stands for `Blob` in a project that has neither the DOM's types nor Node's. */
export interface BlobLike {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<ArrayBuffer>;
  slice(start?: number, end?: number, type?: string): BlobLike;
  text(): Promise<string>;
}

export type FileOrBlob = GlobalInstance<'File', never> | GlobalInstance<'Blob', BlobLike>;
