import type { Call } from './call.js';
import type { Outcome } from './result-values.js';
import { isThenable, type Steps, wait } from './steps.js';

/** Runs the function, and stores its result if it may. */
export function* runAndStore(call: Call): Steps<Outcome & { stored: boolean }> {
  const ticket = yield* call.store.ask('WRITE_FAILED', (store) => store.begin());
  const mayWrite = (): boolean => ticket !== undefined && !call.cancelled;
  let outcome: Outcome;
  try {
    outcome = yield* run(call);
  } catch (error) {
    if (mayWrite()) yield* call.count();
    throw error;
  }
  return mayWrite() ? yield* storeResult(call, outcome, ticket!) : { ...outcome, stored: false };
}

function* run(call: Call): Steps<Outcome> {
  call.cache.counts.misses++;
  const returned = call.start();
  const promised = isThenable(returned);
  return { value: promised ? yield* wait(Promise.resolve(returned)) : returned, promised };
}

function* storeResult(call: Call, outcome: Outcome, ticket: string): Steps<Outcome & { stored: boolean }> {
  const { settings, values, counts } = call.cache;
  const mayWait = outcome.promised || settings.leaseMs !== undefined;
  const result = call.argumentsChanged ? undefined : values.pack(call.key, outcome);
  // A write counts its call. One that stores nothing is still a call for another key, which WUNC weighs.
  if (!result) yield* call.count();
  const evicted =
    result &&
    (yield* call.store.ask('WRITE_FAILED', (store) => store.write(call.key, result, { ticket, mayWait })));
  counts.evictions += evicted ?? 0;
  return { ...outcome, data: result?.data, stored: evicted !== undefined };
}
