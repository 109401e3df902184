import { isThenable } from '../predicate/protocols';
import { isStandardSchema } from '../predicate/standardSchema';
import { everythingIn, type Holding } from '../typeset/syntax/holding';
import { roleOf } from '../typeset/syntax/roles';
import { isDictionary, type List, type TypeUse } from '../typeset/syntax/parts';
import { glimpse } from '../typeset/syntax/print';
import { enterScope, type Scope, withinScope } from '../typeset/syntax/scope';
import type { Args } from '../typeset/syntax/Typeset';
import { partsOrThrow } from '../typeset/tree/inspect';
import {
  definitionOrThrow,
  holdersOf,
  invalid,
  leadsToShape,
  noShape,
  shapeOf,
  withinStack,
} from './behind';
import { Memo } from './Memo';

export type Entries = [key: string, member: unknown][];

export interface Job {
  readonly helper: string;
  /** The helper's last argument, as it was given. */
  readonly options: unknown;
  /** Whether the shapes within shapes and containers change too. */
  readonly isDeep?: boolean;
  readonly change: (entries: Entries, scope: Scope | undefined) => Entries;
  /** Fits a default of the old shape to the new one. */
  readonly changeDefault?: (value: unknown) => unknown;
}

/** A copy of a typeset with the entries of its shapes changed. What holds no shape is shared. */
export function reshape(typeset: unknown, job: Job): unknown {
  partsOrThrow(typeset);
  const reshaper = new Reshaper(job, typeset);
  const result = withinStack(job.helper, () => reshaper.typeset(typeset, undefined));
  if (!reshaper.hasMetShape) throw noShape(job.helper, typeset);
  return result;
}

function validatorChoice({ helper, options }: Job): unknown {
  // `shapes.map(partial)` passes an index.
  if (options === undefined || typeof options === 'number') return undefined;
  if (isDictionary(options)) {
    const { validator } = options;
    if (validator === undefined || validator === 'keep' || validator === 'drop') return validator;
  }
  throw new Error(
    `Invalid options for ${helper}: expected { validator: 'keep' } or { validator: 'drop' }`,
  );
}

/** Whether a type's `pipe` is only a refinement of its output. */
function testsOutput({ args }: TypeUse): boolean {
  return Array.isArray(args?.pipe) && roleOf(args.pipe.at(-1)) === 'output';
}

function withoutTests(list: unknown[], uses: readonly TypeUse[]): List {
  for (const { index = 0 } of uses.filter(testsOutput)) {
    const { pipe: _, ...others } = list[index + 1] as Args;
    list[index + 1] = others;
  }
  return list;
}

class Reshaper {
  hasMetShape = false;
  private readonly job: Job;
  private readonly root: unknown;
  private readonly choice: unknown;
  private readonly memo = new Memo<unknown>();
  /** The parts under way. One that turns out to contain itself has its result, still empty. */
  private readonly open = new Map<object, object | undefined>();

  constructor(job: Job, root: unknown) {
    this.job = job;
    this.root = root;
    this.choice = validatorChoice(job);
  }

  typeset(part: unknown, scope: Scope | undefined): unknown {
    const isList = Array.isArray(part);
    if (!isList && (!isDictionary(part) || isStandardSchema(part))) return part;
    if (this.open.has(part)) {
      if (!this.job.isDeep) throw invalid(this.job.helper, 'it is one of its own branches');
      if (!this.open.get(part)) this.open.set(part, isList ? [] : {});
      return this.open.get(part);
    }
    return this.memo.once(part, scope, () => {
      this.open.set(part, undefined);
      const result: object = isList ? this.list(part, scope) : this.shape(part, scope);
      const early = this.open.get(part);
      this.open.delete(part);
      return early
        ? Object.defineProperties(early, Object.getOwnPropertyDescriptors(result))
        : result;
    });
  }

  private shape(shape: Args, scope: Scope | undefined): Args {
    this.hasMetShape = true;
    const members = this.job.isDeep ? (this.held(shape, 'dictionary', scope) as Args) : shape;
    return Object.fromEntries(this.job.change(Object.entries(members), scope));
  }

  private list(list: List, scope: Scope | undefined): List {
    const { uses, validator } = partsOrThrow(list);
    const copy = [...list];
    const changed: TypeUse[] = [];
    for (const use of uses) {
      const reshaped = use.args && this.args(use, use.args, scope);
      if (reshaped === undefined || reshaped === use.args) continue;
      const args = this.withFittingDefault(reshaped);
      changed.push(use);
      const index = use.index as number;
      if (use.isShorthand) copy[index] = args.$;
      else copy.splice(index, 2, use.type === 'REF' ? 'ANY_OF' : use.type, args);
    }

    // A lone shape keeps all of its arguments: programs rely on that.
    const isLoneShape = list === this.root && uses.length === 1 && shapeOf(uses[0]) !== undefined;
    for (const use of isLoneShape && !this.job.isDeep ? [] : uses) {
      const step = ['transform', 'codec', 'pipe', 'fallback'].find(
        (key) => use.args?.[key] && !(key === 'pipe' && testsOutput(use)),
      );
      if (step && this.reshapes([use], changed, scope))
        throw invalid(
          this.job.helper,
          `its ${step} was written for the old shape; add it afterwards`,
        );
    }
    const isTested = validator !== undefined || uses.some(testsOutput);
    if (isTested && this.choice !== 'keep' && this.reshapes(uses, changed, scope)) {
      if (this.choice === 'drop') return withoutTests(validator ? copy.slice(0, -1) : copy, uses);
      const advice = "pass { validator: 'keep' } or { validator: 'drop' }, for a t.refine too";
      throw invalid(
        this.job.helper,
        `expected no validator on a shape, got ${glimpse(list)}; ${advice}`,
      );
    }
    return changed.length > 0 ? copy : list;
  }

  private withFittingDefault(args: Args): Args {
    const { changeDefault } = this.job;
    const { default: stated, defaultFrom } = args;
    if (!changeDefault) return args;
    if (typeof defaultFrom !== 'function')
      return stated === undefined ? args : { ...args, default: changeDefault(stated) };
    const fit = (made: unknown): unknown =>
      isThenable(made) ? made.then(changeDefault) : changeDefault(made);
    return { ...args, defaultFrom: () => fit(defaultFrom()) };
  }

  /** A deep change leaves a `REF` as it is and changes its definition, so `changed` cannot tell. */
  private reshapes(uses: readonly TypeUse[], changed: List, scope: Scope | undefined): boolean {
    if (!this.job.isDeep) return uses.some((use) => changed.includes(use));
    this.memo.readScope();
    return leadsToShape(uses, scope);
  }

  private args(use: TypeUse, args: Args, outer: Scope | undefined): Args {
    const { isDeep = false } = this.job;
    if (use.type === 'REF') return isDeep ? args : this.inlined(args, outer);
    if (use.type === 'NOT') return isDeep ? this.pinned(args, outer) : args;
    const scope = use.type === 'SCOPE' ? enterScope(args, outer) : outer;
    const holders = holdersOf(use, isDeep ? 'deep' : 'shallow');
    if (shapeOf(use)) holders.push(['$', 'one']);
    if (use.type === 'SCOPE' && isDeep) holders.push(['$defs', 'dictionary']);
    let result = args;
    for (const [key, holding] of holders) {
      const held = this.held(args[key], holding, scope);
      if (held !== args[key]) result = { ...result, [key]: held };
    }
    return result;
  }

  private held(arg: unknown, holding: Holding, scope: Scope | undefined): unknown {
    if (holding === 'one') return this.typeset(arg, scope);
    if (holding === 'dictionary' && !isDictionary(arg)) return arg;
    const entries = Object.entries(arg as object);
    const results = entries.map(([, member]) => this.typeset(member, scope));
    if (results.every((result, i) => result === entries[i][1])) return arg;
    if (holding === 'list') return results;
    return Object.fromEntries(entries.map(([key], i) => [key, results[i]]));
  }

  /** The arguments of an `ANY_OF` that takes a `REF`'s place. Other references keep the original. */
  private inlined(args: Args, scope: Scope | undefined): Args {
    this.memo.readScope();
    const [definition, home] = definitionOrThrow(args, scope, this.job.helper);
    const result = this.typeset(definition, home);
    if (result === definition) return args;
    const others = Object.entries(args).filter(([key]) => key !== 'name');
    // A scope between here and the definition could hide the names that it uses.
    const branch = home === scope ? result : withinScope(result, home);
    return { ...Object.fromEntries(others), $: [branch] };
  }

  /** A `NOT` goes on naming the original definitions, or it would refuse more than it did. */
  private pinned(args: Args, scope: Scope | undefined): Args {
    if (!everythingIn(args.$).has('REF')) return args;
    this.memo.readScope();
    return scope ? { ...args, $: withinScope(args.$, scope) } : args;
  }
}
