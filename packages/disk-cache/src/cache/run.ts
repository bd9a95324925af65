import type { FoundResult, NewResult } from '../stores/store.js';
import type { Call } from './call.js';
import { Lock } from './lock.js';
import type { Outcome } from './result-values.js';
import { isThenable, type Steps, wait } from './steps.js';
import { REPEATS_TO_REPORT, tooSmall } from './warnings.js';

type RunOutcome = Outcome & { stored: boolean };

/** Runs the function, and stores its result if it may. */
export function* runAndStore(call: Call): Steps<RunOutcome> {
  const ticket = yield* takeTicket(call);
  let outcome: Outcome;
  try {
    outcome = yield* run(call);
  } catch (error) {
    yield* storeResult(call, ticket, undefined);
    throw error;
  }
  const mayWait = outcome.promised || call.cache.settings.alwaysWaits;
  const belongsToKey =
    ticket !== undefined && !call.argumentsChanged && (yield* call.filesAreUnchanged(mayWait));
  const result =
    belongsToKey && !call.cancelled ? call.cache.values.pack(call.key, call.files, outcome) : undefined;
  return ending(outcome, result, yield* storeResult(call, ticket, result, mayWait));
}

/** Runs the function once it has the lock, if the cache takes one, unless the holder stores a result first. */
export function* runInTurn(call: Call, unusable: FoundResult | undefined): Steps<Outcome> {
  const lock = new Lock(call);
  try {
    return (yield* lock.waitForTurn(unusable)) ?? (yield* runAndStore(call));
  } finally {
    yield* lock.release();
  }
}

/** Cancels the key's earlier runs in every process, and then takes `steps`, which store a new result. */
export function* replace(call: Call, steps: Steps<RunOutcome>): Steps<Outcome> {
  yield* call.store.ask('WRITE_FAILED', (store) => store.cancel(call.key));
  const lock = new Lock(call);
  try {
    yield* lock.take(); // So that others wait for this call, which itself waits for nobody.
    const outcome = yield* steps;
    // The old result must not outlive a call that could not replace it.
    if (!outcome.stored && !call.cancelled)
      yield* call.store.ask('DELETE_FAILED', (store) => store.delete(call.key));
    return outcome;
  } finally {
    yield* lock.release();
  }
}

export function* storeAsRun(
  call: Call,
  outcome: Outcome,
  result: NewResult | undefined,
  mayWait: boolean,
): Steps<RunOutcome> {
  return ending(outcome, result, yield* storeResult(call, yield* takeTicket(call), result, mayWait));
}

function ending({ value, promised }: Outcome, result: NewResult | undefined, stored: boolean): RunOutcome {
  return { value, promised, data: result?.data, stored };
}

function* run(call: Call): Steps<Outcome> {
  call.cache.counts.misses++;
  try {
    const outcome = call.nesting.enter(() => {
      const value = call.start();
      // A lazy thenable starts its work here, which is still a part of the run.
      return isThenable(value) ? Promise.resolve(value) : { value, promised: false };
    });
    if (!(outcome instanceof Promise)) return outcome;
    call.cache.promises = true;
    return { value: yield* wait(outcome), promised: true };
  } finally {
    call.nesting.leave();
  }
}

/** A `delete`, `clear` or `refresh` that comes later, in any process, makes the ticket void. */
function takeTicket(call: Call): Steps<string | undefined> {
  return call.store.ask('WRITE_FAILED', (store) => store.begin());
}

/** Says whether the store took the request. */
function* storeResult(
  call: Call,
  ticket: string | undefined,
  result: NewResult | undefined,
  mayWait = false,
): Steps<boolean> {
  if (ticket === undefined || call.cancelled) return false;
  // A write counts its call. One that stores nothing is still a call for another key, which WUNC weighs.
  if (!result) yield* call.count();
  const written =
    result &&
    (yield* call.store.ask('WRITE_FAILED', (store) => store.write(call.key, result, { ticket, mayWait })));
  if (!written) return false;
  call.cache.counts.evictions += written.evicted;
  if (written.repeat && written.evicted > 0) yield* noteRepeat(call);
  return true;
}

function* noteRepeat({ cache, store }: Call): Steps<void> {
  const { settings } = cache;
  if (!settings.sizeIsDefault || ++cache.repeats !== REPEATS_TO_REPORT) return;
  // Otherwise it is `maxBytes` that evicts, which the user chose.
  const stored = yield* store.ask('READ_FAILED', (store) => store.measure());
  if (stored && stored.size >= settings.maxSize) settings.report(tooSmall(settings));
}
