import { FALLING_BACK, PREPARE, QUIET, withConversion } from '../../read/state/modes';
import type { Reading } from '../../read/state/Outcome';
import { type Caller, callUser } from './calls';
import { FILLING, FIRST_ISSUE, inMode, type PrintedStep } from './PrintedPlace';
import { after, holdingFor, isRefused, type PrintedOutcome } from './PrintedOutcome';

// The arguments `convert`, `preprocess` and `fallback`, which stand around all else that a type does.

export function withConvert(convert: boolean, read: PrintedStep): PrintedStep {
  return (value, at, key) => read(value, inMode(at, withConversion(at.mode, convert)), key);
}

export function preprocessed(
  caller: Caller,
  change: (value: unknown) => unknown,
  read: PrintedStep,
): PrintedStep {
  return (value, at, key) => {
    // A default is written as it is meant.
    if (!(at.mode & PREPARE) || at.mode & FILLING) return read(value, at, key);
    if (at.mode & QUIET) return value;
    return after(
      callUser(caller, () => change(value), value, at, key),
      (made) => (made.flaws ? made : read(made.output, at, key)),
      'redrafts',
    );
  };
}

export function withFallback(make: () => unknown, read: PrintedStep): PrintedStep {
  function orFallback(report: PrintedOutcome): Reading {
    const { draft, held } = report;
    if (held) return holdingFor(draft, () => after(held(), orFallback));
    return isRefused(report) ? make() : report;
  }
  return (value, at, key) =>
    at.mode & FALLING_BACK
      ? after(read(value, inMode(at, at.mode | FIRST_ISSUE), key), orFallback, 'redrafts')
      : read(value, at, key);
}
