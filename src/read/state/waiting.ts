import { Outcome, type Reading } from './Outcome';

// No step has an asynchronous twin. Each goes on through these, which make a promise only if they meet one.

export type Pending = Outcome & { readonly promise: Promise<[Reading]> };

export function isPending(reading: Reading): reading is Pending {
  return reading instanceof Outcome && reading.promise !== undefined;
}

const ignore = (): void => {};

function boxed(reading: Reading): [Reading] | Promise<[Reading]> {
  return isPending(reading) ? reading.promise : [reading];
}

function waitingFor(promise: Promise<[Reading]>, drafted: Outcome | undefined): Outcome {
  // If another part of the read throws, nobody will wait for this one.
  promise.catch(ignore);
  const outcome = new Outcome(drafted?.draft, drafted?.isChanged ?? false);
  outcome.promise = promise;
  outcome.isDrafted = drafted?.isDrafted ?? false;
  return outcome;
}

/** Goes on once a promise has settled. `drafted` has the draft that it will end with, if that is known. */
export function later<Answer>(
  promise: Promise<Answer>,
  next: (answer: Answer) => Reading,
  drafted?: Outcome,
): Outcome {
  return waitingFor(
    promise.then((answer) => boxed(next(answer))),
    drafted,
  );
}

/** Goes on with a reading once it is finished. */
export function then(
  reading: Reading,
  next: (finished: Reading) => Reading,
  drafted?: Outcome,
): Reading {
  return isPending(reading)
    ? later(reading.promise, (box) => next(box[0]), drafted)
    : next(reading);
}

/** As `then`, for a `next` that leaves the draft as it is. */
export function thenWithSameDraft(reading: Reading, next: (finished: Reading) => Reading): Reading {
  return isPending(reading) ? then(reading, next, reading) : next(reading);
}

/** Goes on with several readings once all are finished. */
export function all(
  readings: readonly Reading[],
  next: (finished: readonly Reading[]) => Reading,
  drafted?: Outcome,
): Reading {
  if (!readings.some(isPending)) return next(readings);
  return later(
    Promise.all(readings.map(boxed)),
    (boxes) => next(boxes.map(([reading]) => reading)),
    drafted,
  );
}

/** Reads by each item in turn, until `isLast` says so of a finished reading. Then `end` has the result. */
export function inTurn<Item>(
  items: readonly Item[],
  read: (item: Item, index: number) => Reading,
  isLast: (finished: Reading, item: Item) => boolean,
  end: () => Reading,
  start = 0,
): Reading {
  for (let i = start; i < items.length; i++) {
    const reading = read(items[i], i);
    if (isPending(reading)) {
      return then(reading, (finished) =>
        isLast(finished, items[i]) ? end() : inTurn(items, read, isLast, end, i + 1),
      );
    }
    if (isLast(reading, items[i])) break;
  }
  return end();
}
