import { functionKindOf, isStackOverflow } from '../predicate/builtins';
import { isThenable } from '../predicate/protocols';
import { ISSUE_PATH } from '../result/Failure';
import { causeOf } from '../run/callback';
import type { Infer, Output } from '../typeset/static/Infer';
import { partsOf } from '../typeset/syntax/parts';
import type { CustomValidator, Typeset, ValidatorContext } from '../typeset/syntax/Typeset';
import type { RefineOptions } from './Arguments';
import { BuilderCall, listOf } from './BuilderCall';

/** Anything but `void`: a test that returns nothing would refuse every value. */
type Answer = NonNullable<unknown> | null | undefined;

type Test = (value: unknown, context: ValidatorContext) => unknown;

function validatorOf(test: Test, { message, path }: RefineOptions): CustomValidator {
  const isPlain = (message ?? path) === undefined;
  const refusal = (text: string | undefined, options?: ErrorOptions): Error =>
    Object.assign(new Error(text, options), { [ISSUE_PATH]: path });
  const judge = (answer: unknown): boolean => {
    if (answer || isPlain) return Boolean(answer);
    throw refusal(message);
  };
  // As on any type, a `message` wins over what was thrown, which may not be fit to show.
  const restate = (thrown: unknown): never => {
    if (isPlain || isStackOverflow(thrown)) throw thrown;
    const cause = causeOf(thrown, 0);
    throw refusal(message ?? cause?.message, { cause });
  };
  const validator: CustomValidator = (value, _match, _typeset, context) => {
    let answer: unknown;
    try {
      answer = test(value, context);
    } catch (thrown) {
      restate(thrown);
    }
    return isThenable(answer) ? Promise.resolve(answer).then(judge, restate) : judge(answer);
  };
  // Lint tells by a function's kind that a check could not wait for it.
  return functionKindOf(test) === 'async' ? async (...given) => validator(...given) : validator;
}

/**
 * Adds a test, which must return something truthy. It gets the value before any codec or transform.
 * @example t.refine(form, (v) => v.password === v.again, { message: 'They differ', path: ['again'] });
 */
export function refine<const T extends Typeset, Narrowed extends Infer<T>>(
  typeset: T,
  test: (value: Infer<T>, context: ValidatorContext) => value is Narrowed,
  options?: RefineOptions,
): readonly ['ANY_OF', { $: readonly [T] }, (value: unknown) => value is Narrowed];
export function refine<const T extends Typeset>(
  typeset: T,
  test: (value: Infer<T>, context: ValidatorContext) => Answer,
  options?: RefineOptions,
): readonly ['ANY_OF', { $: readonly [T] }, (value: unknown) => boolean];
/*#__NO_SIDE_EFFECTS__*/
export function refine(typeset: unknown, test: unknown, options?: unknown): unknown {
  const call = new BuilderCall('refine');
  const { uses, validator } = partsOf(call.member('the typeset', typeset));
  call.expect('the test', test, 'FUNCTION');
  const kinds = { message: 'STRING', path: [['STRING', { min: 0 }, 'INT']] };
  const refinement = validatorOf(test as Test, call.options(options, kinds));
  // A list has room for one validator, and a `message` in it would reword that.
  const hasRoom = !validator && uses.every(({ args }) => args?.message === undefined);
  return hasRoom ? [...[typeset].flat(), refinement] : ['ANY_OF', { $: [typeset] }, refinement];
}

/**
 * Changes the output of a read. A check is not changed. If `change` throws, that is an issue.
 * @example const tags = t.transform(t.string(), (text) => text.split(','));
 */
/*#__NO_SIDE_EFFECTS__*/
export function transform<const T extends Typeset, Made>(
  typeset: T,
  change: (value: Output<T>) => Made,
): readonly ['ANY_OF', { $: readonly [T]; transform: () => Made }] {
  const call = new BuilderCall('transform');
  call.expect('the change', change, 'FUNCTION');
  return listOf('ANY_OF', { $: [call.member('the typeset', typeset)], transform: change });
}
