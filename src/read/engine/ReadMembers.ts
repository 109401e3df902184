import { type Dictionary, isObject, isPlainObject, setOwn } from '../../predicate/objects';
import type { Rule, Step } from '../../result/Failure';
import { failureIn, PASSED, type Result } from '../../result/Result';
import type { RtvError } from '../../result/RtvError';
import type { RtvSuccess } from '../../result/RtvSuccess';
import { Members, parentKeyOf } from '../../run/Members';
import type { Place } from '../../run/Place';
import { passesAtOnce } from '../../run/shortcuts';
import type { Visit } from '../../run/Visit';
import { isShapeType } from '../../typeset/syntax/grammar';
import type { List } from '../../typeset/syntax/parts';
import type { Args } from '../../typeset/syntax/Typeset';
import { shapeRulesOf } from '../../validator/shape';
import { defaultArgsIn } from '../input/defaults';
import { isBlank } from '../input/scalars';
import { AT_ONCE } from './callers';
import { Container, mergeReadings } from './Container';
import { changeObject, copyOfObject, familyOf, isCopyable, isInherited, type Part } from './copies';
import { readUnsettled } from './field';
import { hasPending } from './pending';
import { afterChange, changedTo, draftOf, finish, isChanged } from './Reading';
import { changesInput, engineOf, placeWith, runOf } from './ReadRun';
import { Redrafted } from './Redrafted';

/** An operation that refuses nothing gives up on an array after this many holes. */
const MAX_HOLES = 100_000;

/** Reads the members of one value in turn, and keeps what is needed to make its draft and its output. */
export class ReadMembers extends Members {
  declare private readonly parts: Part[];
  declare private readonly kept: Dictionary | undefined;
  declare private readonly hasRepeats: boolean;
  declare private isChanged: boolean;
  /** Whether `kept` gets each member's output, as it does while they are at hand and final. */
  declare private keepsOutputs: boolean;
  declare private holes: number;
  /** The latest part for each key, if a key can have several. */
  declare private readonly latest: Map<unknown, Part> | undefined;
  /** The draft so far, once a validator has asked for it, and how many parts are in it. */
  declare private partial: unknown;
  declare private partsInPartial: number;
  /** What the branches of an exact `ALL_OF` get, once `clean` has dropped the keys it refuses. */
  declare private trimmed: Dictionary | undefined;

  constructor(visit: Visit, error: RtvError | undefined) {
    const engine = engineOf(visit.at);
    super(
      visit,
      engine.judges || (error && failureIn(error).issueCount === Infinity) ? error : undefined,
    );
    const run = runOf(visit.at);
    const { type, value, args, isImplied } = visit;
    const isShape = isShapeType(type);
    // Nothing can be put back into such an object, so its members must do as they are.
    if (isShape && type !== 'OBJECT' && !isCopyable(type, value))
      this.engine = engine.with(false, engine.judges);
    const strips = isShape && run.does.strips !== undefined && (isImplied || namesAllKeys(visit));
    this.parts = [];
    this.kept = strips ? {} : undefined;
    this.hasRepeats = isShape && !isImplied && args?.$patterns !== undefined;
    this.isChanged = false;
    this.keepsOutputs =
      strips && isImplied && run.forks === 0 && run.does.strips === 'unknown' && isObject(value);
    this.holes = 0;
    this.latest = this.hasRepeats ? new Map() : undefined;
    this.partial = undefined;
    this.partsInPartial = 0;
    this.trimmed = undefined;
    run.open[this.depth] = this;
  }

  override check(given: unknown, typeset: unknown, key: unknown, step?: Step): unknown {
    const engine = engineOf(this);
    if (passesAtOnce(given, typeset) && given !== undefined && !isBlank(given)) {
      if (this.kept !== undefined && step === undefined) setOwn(this.kept, key as string, given);
      return undefined;
    }
    this.key = parentKeyOf(key, step);
    const member = this.memberToRead(given, typeset, key);
    // The keys of an object, under `$names`, stay as they are.
    const isName = step === 'key' && this.visit.type !== 'MAP';
    const at = isName ? placeWith(this, engine.with(false, engine.judges)) : this;
    const { calls, seen } = runOf(this);
    let result =
      (engine.prepares && !isName ? this.readEarly(member, typeset) : undefined) ??
      engine.check(member, typeset, at);
    if (typeof key === 'number' && isFinalObject(result, member)) {
      const run = runOf(this);
      const isPure = run.setup.caller === AT_ONCE && run.calls === calls && run.seen === seen;
      if (!result.isChanged || (isPure && run.filling.length === 0))
        result = new Redrafted(result, typeset, this);
    }
    if (!isName)
      this.note({ step: step ?? 'member', key, position: this.position, member, result });
    if (!result.valid) this.fail(result, key, step);
    return undefined;
  }

  private readEarly(member: unknown, typeset: unknown): Result | undefined {
    return (
      readUnsettled(member, typeset, this) ?? runOf(this).setup.generated?.(member, typeset, this)
    );
  }

  private memberToRead(given: unknown, typeset: unknown, key: unknown): unknown {
    const { container } = this;
    const { judges, prepares } = engineOf(this);
    if (
      given === undefined &&
      !judges &&
      Array.isArray(container) &&
      !((key as number) in container)
    ) {
      this.isDone = ++this.holes > MAX_HOLES;
    }
    if (this.hasRepeats && this.isInTurn()) {
      const last = this.latest?.get(key);
      if (last) return draftOf(last.result, last.member);
    }
    const mayBeInherited =
      typeof key === 'string' && (typeof given === 'function' || key === '__proto__');
    if (!mayBeInherited || !prepares || !isInherited(container as object, key)) return given;
    const isOwnOnly = !judges || runOf(this).does.converts !== undefined;
    return isOwnOnly || defaultArgsIn(typeset, this.scope) ? undefined : given;
  }

  /** Whether each typeset for a member gets the draft of the one before. See `twoPass.ts`. */
  private isInTurn(): boolean {
    return engineOf(this).prepares && changesInput(runOf(this).does);
  }

  private note(part: Part): void {
    const { key, member, result } = part;
    const { kept, container } = this;
    if (
      kept !== undefined &&
      (result !== PASSED || hasMember(container as object, key as string, member))
    ) {
      const isFinal = this.keepsOutputs && result.valid && result !== PASSED;
      const output = isFinal ? finish(result) : undefined;
      const hasOutput = output?.valid === true && output.mvv !== undefined;
      if (result !== PASSED && !hasOutput) this.keepsOutputs = false;
      setOwn(kept, key as string, hasOutput ? output.mvv : member);
    }
    if (result === PASSED) return;
    this.isChanged ||= result.valid
      ? isChanged(result)
      : !Object.is(draftOf(result, member), member);
    this.parts.push(part);
    this.latest?.set(key, part);
  }

  private fail(error: RtvError, key: unknown, step: Step | undefined): void {
    this.add(error, key, step);
    // What only waits for a promise holds up no sibling, unless that needs its draft.
    if (failureIn(this.error as RtvError).issueCount === 0) this.isDone = false;
    if (hasPending(error) && (this.hasRepeats || step === 'self') && this.isInTurn())
      this.isDone = true;
  }

  override checkSelf(typeset: unknown, at: Place): Result {
    const last = this.isInTurn() ? this.parts.at(-1) : undefined;
    const member = last ? draftOf(last.result, last.member) : (this.trimmed ?? this.container);
    const result = at.engine.check(member, typeset, at);
    this.parts.push({ step: 'self', key: undefined, position: 0, member, result });
    if (!result.valid) this.fail(result, undefined, 'self');
    return result;
  }

  override refuse(rule: Rule, detail?: unknown): void {
    const { prepares, judges } = engineOf(this);
    if (rule === 'exact' && prepares && runOf(this).does.strips === 'exact')
      this.drop(detail as List);
    else if (judges || rule === 'maxDepth') super.refuse(rule, detail);
  }

  /** A shape strips its own output. Only a shape can copy an instance, so that is left to the branches. */
  private drop(keys: List): void {
    const { visit, container } = this;
    this.isChanged = true;
    if (visit.type !== 'ALL_OF' || !isPlainObject(container)) return;
    const dropped = new Set(keys);
    this.trimmed = copyOfObject(visit, container, (key) => !dropped.has(key));
  }

  /** The container as a validator of one of its members sees it: with the earlier ones drafted. */
  draftSoFar(): unknown {
    const { container, parts, visit } = this;
    if (!this.isChanged) return container;
    const family = familyOf(visit.type);
    if (family !== 'object' && !Array.isArray(container)) return container;
    // One copy is kept up to date, or a list of many validated items would take quadratic time.
    const partial = (this.partial ??=
      family === 'object'
        ? copyOfObject(visit, container as Dictionary)
        : (container as List).slice());
    for (; this.partsInPartial < parts.length; this.partsInPartial++) {
      const part = parts[this.partsInPartial];
      const draft = draftOf(part.result, part.member);
      if (family === 'object') changeObject(partial as Dictionary, [[part, draft]]);
      else (partial as unknown[])[part.key as number] = draft;
    }
    return partial;
  }

  override result(): Result {
    const { visit, parts, kept, error } = this;
    const run = runOf(this);
    if (visit.type === 'ALL_OF') {
      const result = error ?? this.resultOfBranches();
      return this.trimmed ? afterChange(result, this.trimmed) : result;
    }
    // Under a fork, it may have to tell a merge that it knows every key.
    const isAsItCame = parts.length === 0 && kept === undefined && !run.does.transforms;
    if (isAsItCame && run.forks === 0) return error ?? PASSED;
    if (kept !== undefined) this.keepUnchecked(kept);
    const container = new Container(visit, parts, kept, this.hasRepeats);
    container.isChanged = this.isChanged;
    container.isFinished = this.keepsOutputs;
    if (error === undefined)
      return this.hasRepeats && this.isInTurn() ? asDraft(container) : container;
    if (this.isChanged) (run.failed ??= new WeakMap()).set(visit, container);
    return error;
  }

  /** A key that the shape names, but gives no typeset, is kept whole. */
  private keepUnchecked(kept: Dictionary): void {
    const shape = this.visit.args?.$ as Args;
    const object = this.container as Dictionary;
    for (const key in shape) {
      if (!shape[key] && Object.hasOwn(shape, key) && Object.hasOwn(object, key))
        setOwn(kept, key, object[key]);
    }
  }

  private resultOfBranches(): RtvSuccess {
    const { parts, trimmed: container = this.container } = this;
    const last = parts.at(-1);
    if (!last || !this.isInTurn())
      return mergeReadings(
        parts.map(({ result }) => result as RtvSuccess),
        container,
      );
    const draft = draftOf(last.result, last.member);
    return Object.is(draft, container) ? PASSED : changedTo(draft);
  }
}

/** Whether it is how an object itself was read, outside any fork, so that nothing will merge with it. */
function isFinalObject(result: Result, object: unknown): result is Container {
  if (!(result instanceof Container)) return false;
  const { type, value, at } = result.visit;
  return at.run.forks === 0 && value === object && familyOf(type) === 'object';
}

/** Whether an object has a member of its own, or from its class, which was read as `member`. */
function hasMember(object: object, key: string, member: unknown): boolean {
  if (member === undefined) return Object.hasOwn(object, key);
  return (typeof member !== 'function' && key !== '__proto__') || !isInherited(object, key);
}

function asDraft(container: Container): RtvSuccess {
  return container.isChanged ? changedTo(container.draft()) : PASSED;
}

/** Whether a shape type says which keys belong, so that the others can be stripped. */
function namesAllKeys(visit: Visit): boolean {
  const { shape, $rest } = shapeRulesOf(visit);
  return shape !== undefined && $rest === undefined;
}
