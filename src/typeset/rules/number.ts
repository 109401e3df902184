import { isIntegerText } from '../../predicate/format/text';
import { isFiniteNumber, isFloat, isNumber } from '../../predicate/primitives';
import type { Args } from '../syntax/Typeset';
import { type Bounds, choicesOf, maxAbove } from './bounds';

export type NumberType = 'NUMBER' | 'FINITE' | 'INT' | 'SAFE_INT' | 'FLOAT';

export interface NumberRules extends Bounds {
  readonly oneOf: readonly unknown[] | undefined;
  readonly gt: number | undefined;
  readonly lt: number | undefined;
  readonly multipleOf: number | undefined;
}

export function isIntegerType(type: NumberType): boolean {
  return type === 'INT' || type === 'SAFE_INT';
}

/** Whether a number is within the range of a type. `NaN` is a `NUMBER` unless `REQUIRED`. */
export function isOfType(type: NumberType, value: unknown): value is number {
  if (type === 'INT') return Number.isInteger(value);
  if (type === 'FINITE') return isFiniteNumber(value);
  if (type === 'NUMBER') return isNumber(value);
  return type === 'FLOAT' ? isFloat(value) : Number.isSafeInteger(value);
}

/** `oneOf` overrides `min` and `max`, and each is ignored unless it is itself of the type. */
export function numberRules(args: Args, type: NumberType): NumberRules {
  const { gt, lt, multipleOf } = args;
  const oneOf = args.oneOf === undefined ? undefined : numberChoices(args.oneOf, type);
  const min = oneOf === undefined && isOfType(type, args.min) ? args.min : undefined;
  const max = oneOf === undefined && isOfType(type, args.max) ? args.max : undefined;
  return {
    oneOf,
    min,
    max: maxAbove(min, max),
    gt: isNumber(gt) ? gt : undefined,
    lt: isNumber(lt) ? lt : undefined,
    multipleOf: isFiniteNumber(multipleOf) && multipleOf > 0 ? multipleOf : undefined,
  };
}

function numberChoices(oneOf: unknown, type: NumberType): readonly unknown[] | undefined {
  return choicesOf(oneOf, (one) =>
    type === 'NUMBER' ? typeof one === 'number' : isOfType(type, one),
  );
}

export interface BigIntRules extends Bounds<bigint> {
  readonly oneOf: readonly (bigint | undefined)[] | undefined;
}

function bigIntOf(arg: unknown): bigint | undefined {
  const isExact = typeof arg === 'string' ? isIntegerText(arg) : Number.isSafeInteger(arg);
  return isExact || typeof arg === 'bigint' ? BigInt(arg as string) : undefined;
}

export function bigIntRules(args: Args): BigIntRules {
  return {
    oneOf: choicesOf(args.oneOf, (one) => bigIntOf(one) !== undefined)?.map(bigIntOf),
    min: bigIntOf(args.min),
    max: bigIntOf(args.max),
  };
}
