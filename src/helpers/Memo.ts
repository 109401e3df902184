import type { Scope } from '../typeset/syntax/scope';

/** What was made of each part of a typeset. Only a result that read its scope is kept by scope. */
export class Memo<Result> {
  private readonly anywhere = new Map<unknown, Result>();
  private readonly byScope = new Map<Scope | undefined, Map<unknown, Result>>();
  private scopeReads = 0;

  /** Says that the results now being made depend on their scope. */
  readScope(): void {
    this.scopeReads++;
  }

  once(part: unknown, scope: Scope | undefined, make: () => Result): Result {
    if (this.anywhere.has(part)) return this.anywhere.get(part) as Result;
    const here = this.byScope.get(scope) ?? new Map<unknown, Result>();
    this.byScope.set(scope, here);
    if (here.has(part)) {
      this.readScope();
      return here.get(part) as Result;
    }
    const before = this.scopeReads;
    const result = make();
    (this.scopeReads === before ? this.anywhere : here).set(part, result);
    return result;
  }
}
