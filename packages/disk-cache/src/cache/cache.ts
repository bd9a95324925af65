import { asFailure } from '../errors/failure.js';
import { FilePrints } from '../key/file-prints.js';
import type { Settings } from '../options/settings.js';
import type { Answer, MutableStore, Store } from '../stores/store.js';
import type { CacheState, Call } from './call.js';
import { GuardedStore } from './guarded-store.js';
import { HeldResults } from './held-results.js';
import { isAlive } from './lifetime.js';
import { fallBack, hitFrom, isHit, lookUp } from './look-up.js';
import { Refreshes } from './refreshes.js';
import { type Outcome, ResultValues } from './result-values.js';
import { replace, runAndStore, runInTurn, storeAsRun } from './run.js';
import { SharedWork } from './share.js';
import { type Steps, wait } from './steps.js';
import type { DiskCacheStats } from './types.js';

/** One function's cache. A call shares an earlier one's work, or else looks up, runs and stores. */
export class Cache implements CacheState {
  readonly id: string;
  readonly settings: Settings;
  readonly store: Store;
  readonly values: ResultValues;
  readonly filePrints?: FilePrints;
  readonly counts = { hits: 0, misses: 0, evictions: 0 };
  repeats = 0;
  promises: boolean;
  readonly #held?: HeldResults;
  readonly #calls = new SharedWork();
  readonly #refreshes = new Refreshes();

  constructor(settings: Settings) {
    this.id = JSON.stringify([settings.storeFactory.place, settings.name]);
    this.settings = settings;
    this.promises = settings.isAsync;
    this.store = settings.storeFactory.open(settings);
    if (settings.files) this.filePrints = new FilePrints();
    if (settings.allowMutation) this.#held = new HeldResults(this.store as MutableStore, settings);
    this.values = new ResultValues(settings, this.#held);
  }

  get(call: Call): Steps<Outcome> {
    // Each layer of steps costs a hit from files about 1%, so the usual call leaves out those that would do nothing.
    if (!this.settings.hooks && !this.filePrints && !this.#calls.leaderOf(call)) return this.#lead(call);
    return this.#asCall(call, this.#shareOrLead(call));
  }

  refresh(call: Call): Steps<Outcome> {
    this.#cancel(call.key);
    return this.#asCall(call, this.#calls.lead(call, replace(call, runAndStore(call))));
  }

  *set(call: Call, outcome: Outcome, mayWait: boolean): Steps<void> {
    this.#cancel(call.key);
    yield* this.#asCall(call, this.#storeGiven(call, outcome, mayWait), mayWait);
  }

  *has(call: Call): Steps<boolean> {
    yield* call.noteFiles(this.settings.isRemote);
    return isHit(call, yield* lookUp(call, 'peek'));
  }

  *peek(call: Call): Steps<{ value: unknown } | undefined> {
    yield* call.noteFiles(this.settings.isRemote);
    const hit = hitFrom(call, yield* lookUp(call, 'peek'));
    return hit && { value: hit.value };
  }

  delete(key: string): Steps<boolean> {
    this.#cancel(key);
    return remove('Could not delete a result', () => this.store.delete(key));
  }

  clear(): Steps<void> {
    this.#cancel();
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

  /** What surrounds every call: the state of its files, and the hooks of `DiskCacheMethod.CUSTOM`. */
  *#asCall(
    call: Call,
    steps: Steps<Outcome>,
    mayWait = this.promises || this.settings.alwaysWaits,
  ): Steps<Outcome> {
    const { hooks } = this.settings;
    if (hooks) yield* call.store.ask('WRITE_FAILED', (store) => store.notify?.('before', call.key));
    try {
      yield* call.noteFiles(mayWait);
      return yield* steps;
    } finally {
      if (hooks) yield* call.store.ask('WRITE_FAILED', (store) => store.notify?.('after', call.key));
    }
  }

  *#shareOrLead(call: Call): Steps<Outcome> {
    return (yield* this.#calls.follow(call)) ?? (yield* this.#lead(call));
  }

  #lead(call: Call): Steps<Outcome> {
    return this.#calls.lead(call, this.#lookUpOrRun(call));
  }

  *#lookUpOrRun(call: Call): Steps<Outcome> {
    const found = yield* lookUp(call, 'read');
    const hit = hitFrom(call, found);
    if (hit) {
      this.counts.hits++;
      if (this.settings.staleMs > 0 && !isAlive(this.settings, found!)) this.#refreshes.start(call, found!);
      return hit;
    }
    try {
      return (yield* this.#refreshes.follow(call)) ?? (yield* runInTurn(call, found));
    } catch (error) {
      return yield* fallBack(call, error);
    }
  }

  /** A value is encoded before anything is awaited, since the caller may go on to change it. */
  *#storeGiven(call: Call, outcome: Outcome, mayWait: boolean): Steps<Outcome> {
    const result = this.values.pack(call.key, call.files, outcome);
    return yield* this.#calls.lead(call, replace(call, storeAsRun(call, outcome, result, mayWait)));
  }

  #cancel(key?: string): void {
    this.#calls.cancel(key);
    this.#refreshes.cancel(key);
  }
}

function* remove<Value>(what: string, request: () => Answer<Value>): Steps<Value> {
  try {
    return yield* wait(request());
  } catch (cause) {
    throw asFailure('DELETE_FAILED', what, cause);
  }
}
