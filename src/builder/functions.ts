import type { CustomReport } from '../result/Failure';
import { NEEDS } from '../result/refusals';
import { ROLE } from '../typeset/syntax/roles';
import type { Infer, Output } from '../typeset/static/Infer';
import { isArguments, isValidator, type List } from '../typeset/syntax/parts';
import { isQualifier } from '../typeset/syntax/qualifiers';
import type { Args, CustomValidator, Typeset, ValidatorContext } from '../typeset/syntax/Typeset';
import type { RefineContext, RefineOptions, TimingOptions, TransformOptions } from './Arguments';
import { type ArgumentKinds, BuilderCall, listOf } from './BuilderCall';
import { assertHasKeys, haveAllPassed } from './needs';
import { guarded, refusal, asRefusal, sameKindAs } from './refusing';

/** Anything but `void`: a test that returns nothing would refuse every value. */
type Answer = NonNullable<unknown> | null | undefined;

type Test = (value: unknown, context: ValidatorContext) => unknown;
type Refined<T> = readonly ['ANY_OF', { $: readonly [T] }, (value: unknown) => boolean];
type KeyIn<T> = keyof NonNullable<Infer<T>> & string;
/** What a test gets: the output, the keys that it needs, or else the whole value. */
type Tested<T, Key, On> = [On] extends [never]
  ? [Key] extends [never]
    ? Infer<T>
    : Pick<NonNullable<Infer<T>>, Key & KeyIn<T>> | Extract<Infer<T>, null | undefined>
  : Output<T>;

const PATH = [['STRING', { min: 0 }, 'INT']];
const TIMING: ArgumentKinds = {
  needs: ['ARRAY', { $: ['STRING', { min: 0 }], min: 1 }],
  on: ['STRING', { oneOf: 'output' }],
};

/**
 * A list has room for one validator. A `message` in it would reword that, and a `fallback` hide it. This reads the
 * list by itself, as `partsOf` would bring the whole grammar into the bundle of a printed reader.
 */
function hasRoomForValidator(list: List, mostTypes: number): boolean {
  const parts = list.filter((part) => !isQualifier(part));
  const args = parts.filter((part, i) => typeof parts[i - 1] === 'string' && isArguments(part));
  return (
    !isValidator(parts.at(-1)) &&
    parts.length - args.length <= mostTypes &&
    (args as Args[]).every((each) => each.message === undefined && !('fallback' in each))
  );
}

/** A typeset with a validator, which runs when `needs` and `on` say. */
function withValidator(
  call: BuilderCall,
  typeset: unknown,
  validator: CustomValidator,
  { needs, on }: Args,
): unknown {
  call.member('the typeset', typeset);
  if (on && needs)
    throw call.error(
      'there is no output until every key has passed; give needs or on, and not both',
    );
  if (on) {
    const test = Object.assign(validator, { [ROLE]: 'output' });
    return listOf('ANY_OF', { $: [typeset], pipe: ['ANY', { convert: false }, test] });
  }
  if (needs) {
    assertHasKeys(call, typeset, needs as string[]);
    const mayRun = Object.assign(haveAllPassed(needs as string[]), { keys: needs });
    Object.assign(validator, { [NEEDS]: mayRun });
  }
  const parts = [typeset].flat();
  return hasRoomForValidator(parts, needs ? 1 : Infinity)
    ? [...parts, validator]
    : ['ANY_OF', { $: [typeset] }, validator];
}

/**
 * Adds a test, which must return something truthy. It gets the value before any codec or transform.
 * @example t.refine(form, (v) => v.password === v.again, { message: 'They differ', path: ['again'] });
 */
export function refine<const T extends Typeset, Narrowed extends Infer<T>>(
  typeset: T,
  test: (value: Infer<T>, context: ValidatorContext) => value is Narrowed,
  options?: string | (RefineOptions & { needs?: undefined; on?: undefined }),
): readonly ['ANY_OF', { $: readonly [T] }, (value: unknown) => value is Narrowed];
export function refine<
  const T extends Typeset,
  Key extends KeyIn<T> = never,
  On extends 'output' = never,
>(
  typeset: T,
  test: (value: NoInfer<Tested<T, Key, On>>, context: ValidatorContext) => Answer,
  options?: string | (RefineOptions & TimingOptions<Key, On>),
): Refined<T>;
/*#__NO_SIDE_EFFECTS__*/
export function refine(typeset: unknown, test: unknown, given?: unknown): unknown {
  const call = new BuilderCall('t.refine()');
  call.expect('the test', test, 'FUNCTION');
  const kinds = { message: 'STRING', path: PATH, ...TIMING };
  const options = call.options(typeof given === 'string' ? { message: given } : given, kinds);
  const { message, path } = options as RefineOptions;
  const isPlain = (message ?? path) === undefined;
  const judge = (answer: unknown): boolean => {
    if (answer || isPlain) return Boolean(answer);
    throw refusal([{ message: message ?? '', path }]);
  };
  const validator: CustomValidator = (value, _match, _typeset, context) =>
    guarded(test as Test, [value, context], judge, (thrown) =>
      isPlain ? thrown : asRefusal(thrown, { message, path }),
    );
  return withValidator(call, typeset, sameKindAs(test, validator), options);
}

/**
 * Adds a test that reports any number of issues.
 * @example t.superRefine(range, ({ from, to }, { report }) => { if (from > to) report('Too late', { path: ['from'] }); });
 */
export function superRefine<
  const T extends Typeset,
  Key extends KeyIn<T> = never,
  On extends 'output' = never,
>(
  typeset: T,
  test: (value: NoInfer<Tested<T, Key, On>>, context: RefineContext) => void | PromiseLike<void>,
  options?: TimingOptions<Key, On>,
): Refined<T>;
/*#__NO_SIDE_EFFECTS__*/
export function superRefine(typeset: unknown, test: unknown, given?: unknown): unknown {
  const call = new BuilderCall('t.superRefine()');
  call.expect('the test', test, 'FUNCTION');
  const validator: CustomValidator = (value, _match, _typeset, context) => {
    const reports: CustomReport[] = [];
    const report: RefineContext['report'] = (message, details) =>
      void reports.push({ message, path: details?.path, params: details?.params });
    const judge = (): true => {
      if (reports.length > 0) throw refusal(reports);
      return true;
    };
    return guarded(test as Test, [value, { ...context, report }], judge, (thrown) =>
      asRefusal(thrown, {}, reports),
    );
  };
  return withValidator(call, typeset, sameKindAs(test, validator), call.options(given, TIMING));
}

/**
 * Changes the output of a read. A check is not changed. If `change` throws, that is an issue.
 * @example const tags = t.transform(t.string(), (text) => text.split(','));
 */
/*#__NO_SIDE_EFFECTS__*/
export function transform<const T extends Typeset, Made>(
  typeset: T,
  change: (value: Output<T>) => Made,
  options?: TransformOptions,
): readonly ['ANY_OF', { $: readonly [T]; transform: () => Made }] {
  const call = new BuilderCall('t.transform()');
  call.expect('the change', change, 'FUNCTION');
  const { message } = call.options(options, { message: 'STRING' }) as TransformOptions;
  const worded = (value: never): unknown =>
    guarded(
      change,
      [value],
      (made) => made,
      (thrown) => asRefusal(thrown, { message }),
    );
  const $ = [call.member('the typeset', typeset)];
  return listOf('ANY_OF', { $, transform: message === undefined ? change : worded });
}

/**
 * A read hands the value, as it came, to `change`, and reads what that returns.
 * @example const ids = t.preprocess((text: string) => text.split(','), t.array(t.coerce(t.int())));
 */
/*#__NO_SIDE_EFFECTS__*/
export function preprocess<const T extends Typeset, Given = unknown>(
  change: (value: Given) => unknown,
  typeset: T,
): readonly ['ANY_OF', { $: readonly [T]; preprocess: (value: Given) => unknown }] {
  const call = new BuilderCall('t.preprocess()');
  call.expect('the change', change, 'FUNCTION');
  return listOf('ANY_OF', { $: [call.member('the typeset', typeset)], preprocess: change });
}

/**
 * A read takes the output of the first typeset, and reads it again by the second.
 * @example const settings = t.pipe(t.transform(t.string(), JSON.parse), t.object({ dark: t.boolean() }));
 */
/*#__NO_SIDE_EFFECTS__*/
export function pipe<const First extends Typeset, const Next extends Typeset>(
  first: First,
  next: Next,
): readonly ['ANY_OF', { $: readonly [First]; pipe: Next }] {
  const call = new BuilderCall('t.pipe()');
  return listOf('ANY_OF', {
    $: [call.member('the first', first)],
    pipe: call.member('the second', next),
  });
}
