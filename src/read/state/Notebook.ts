import { entryOf } from '../../predicate/entryOf';

/** What has been read under one outermost fork, so that no other branch has to read it again. */
export class Notebook {
  /** By step, then by container, then by key. */
  private pages: Map<object, Map<unknown, Map<unknown, unknown[]>>> | undefined;
  /** For a draft of a container, the container that came in. */
  private origins: Map<unknown, unknown> | undefined;
  /** For a finished draft, the step that made it. */
  drafters: Map<unknown, object> | undefined;

  /** The notes that a step keeps on one place. It may add to them. */
  notesOf<Note>(step: object, container: unknown, key: unknown): Note[] {
    const containers = entryOf((this.pages ??= new Map()), step, () => new Map());
    const keys = entryOf(containers, container, () => new Map());
    return entryOf(keys, key, () => []);
  }

  originOf(container: unknown): unknown {
    return this.origins?.get(container) ?? container;
  }

  noteDraft(draft: unknown, container: unknown): void {
    (this.origins ??= new Map()).set(draft, this.originOf(container));
  }
}
