import { asFailure } from '../errors/failure.js';
import type { Settings } from '../options/settings.js';
import type { Answer, MutableStore, Store } from '../stores/store.js';
import type { CacheState, Call } from './call.js';
import { GuardedStore } from './guarded-store.js';
import { HeldResults } from './held-results.js';
import { Lock } from './lock.js';
import { type Outcome, ResultValues } from './result-values.js';
import { runAndStore } from './run.js';
import { SharedWork } from './share.js';
import { type Steps, wait } from './steps.js';
import type { DiskCacheStats } from './types.js';

/** One function's cache. A call shares an earlier one's work, or else looks up, runs and stores. */
export class Cache implements CacheState {
  readonly settings: Settings;
  readonly store: Store;
  readonly values: ResultValues;
  readonly counts = { hits: 0, misses: 0, evictions: 0 };
  readonly #held?: HeldResults;
  readonly #calls = new SharedWork();

  constructor(settings: Settings) {
    this.settings = settings;
    this.store = settings.storeFactory.open(settings);
    if (settings.allowMutation) this.#held = new HeldResults(this.store as MutableStore, settings);
    this.values = new ResultValues(settings, this.#held);
  }

  get(call: Call): Steps<Outcome> {
    return this.#betweenHooks(call, this.#calls.share(call, this.#lookUpOrRun(call)));
  }

  refresh(call: Call): Steps<Outcome> {
    this.#calls.cancel(call.key);
    return this.#betweenHooks(call, this.#calls.lead(call, this.#replace(call)));
  }

  *has(call: Call): Steps<boolean> {
    return this.values.canRead(yield* call.store.ask('READ_FAILED', (store) => store.peek(call.key)));
  }

  delete(key: string): Steps<boolean> {
    this.#calls.cancel(key);
    return remove('Could not delete a result', () => this.store.delete(key));
  }

  clear(): Steps<void> {
    this.#calls.cancel();
    return remove('Could not clear the cache', () => this.store.clear());
  }

  *stats(): Steps<DiskCacheStats> {
    const store = new GuardedStore(this.store, this.settings.report);
    const stored = yield* store.ask('READ_FAILED', (store) => store.measure());
    return { ...this.counts, size: 0, bytes: 0, ...stored };
  }

  mutate(): void {
    if (this.#held) this.counts.evictions += this.#held.writeBack();
  }

  *#lookUpOrRun(call: Call): Steps<Outcome> {
    const stored = yield* call.store.ask('READ_FAILED', (store) => store.read(call.key));
    const hit = this.values.unpack(call.key, stored);
    if (hit) {
      this.counts.hits++;
      return hit;
    }
    const lock = new Lock(call);
    try {
      return (yield* lock.waitForTurn(stored)) ?? (yield* runAndStore(call));
    } finally {
      yield* lock.release();
    }
  }

  *#replace(call: Call): Steps<Outcome> {
    yield* call.store.ask('WRITE_FAILED', (store) => store.cancel(call.key));
    const lock = new Lock(call);
    try {
      yield* lock.take(); // So that others wait for this run. A refresh itself waits for nobody.
      const outcome = yield* runAndStore(call);
      // The old result must not outlive a refresh that could not replace it.
      if (!outcome.stored && !call.cancelled)
        yield* call.store.ask('DELETE_FAILED', (store) => store.delete(call.key));
      return outcome;
    } finally {
      yield* lock.release();
    }
  }

  *#betweenHooks(call: Call, steps: Steps<Outcome>): Steps<Outcome> {
    yield* call.store.ask('WRITE_FAILED', (store) => store.notify?.('before', call.key));
    try {
      return yield* steps;
    } finally {
      yield* call.store.ask('WRITE_FAILED', (store) => store.notify?.('after', call.key));
    }
  }
}

function* remove<Value>(what: string, request: () => Answer<Value>): Steps<Value> {
  try {
    return yield* wait(request());
  } catch (cause) {
    throw asFailure('DELETE_FAILED', what, cause);
  }
}
