import { admits, type Qualifier } from '../../typeset/syntax/qualifiers';
import type { QualifiedTypeset } from '../../typeset/syntax/Typeset';
import { blamedOn } from './refusals';
import type { PrintedStep } from './PrintedPlace';
import { after, isRefused, PrintedOutcome } from './PrintedOutcome';

/** Passes what a qualifier admits. */
export function admitting(qualifier: Qualifier, read: PrintedStep): PrintedStep {
  return (value, at, key) => (admits(qualifier, value) ? value : read(value, at, key));
}

/** A union of one typeset, or of one and `UNDEFINED`. */
export function handedOn(
  mismatch: QualifiedTypeset,
  read: PrintedStep,
  isOptional?: number,
): PrintedStep {
  const blame = (report: PrintedOutcome): PrintedOutcome =>
    isRefused(report) ? blamedOn(mismatch, report) : report;
  return (value, at, key) => {
    const reading = isOptional && value === undefined ? value : read(value, at, key);
    return reading instanceof PrintedOutcome ? after(reading, blame) : reading;
  };
}
