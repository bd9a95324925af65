import { asFailure } from '../errors/failure.js';
import type { CheckedOptions } from '../options/check-cache-options.js';
import type { Settings } from '../options/settings.js';
import { toDirectory } from '../options/to-directory.js';
import { FileStore } from '../stores/files/file-store.js';
import type { Answer, Store } from '../stores/store.js';
import type { Call } from './call.js';
import { Flight, type FlightContext } from './flight.js';
import { HeldResults } from './held-results.js';
import { type Outcome, ResultValues } from './result-values.js';
import { perform, settle, type Steps, wait } from './steps.js';
import type { DiskCacheStats } from './types.js';
import { Visit } from './visit.js';

/** One function's cache, addressed by key. */
export class Cache {
  readonly #settings: Settings;
  readonly #store: Store;
  /** The store, if it is one of files and may hold anything. Hooks and mutation need that. */
  readonly #files?: FileStore;
  readonly #held?: HeldResults;
  readonly #context: FlightContext;
  readonly #flights = new Map<string, Flight>();

  constructor(settings: Settings, { store, targetDir, cacheArg, allowMutation }: CheckedOptions) {
    this.#settings = settings;
    if (store) {
      this.#store = store.open(settings);
    } else {
      const hooks = typeof cacheArg === 'number' ? undefined : cacheArg;
      const files = (this.#store = new FileStore(toDirectory('targetDir', targetDir), settings, hooks));
      if (settings.maxSize > 0) this.#files = files;
      if (allowMutation) this.#held = new HeldResults(files, settings);
    }
    this.#context = {
      values: new ResultValues(settings, this.#held),
      counts: { hits: 0, misses: 0, evictions: 0 },
      leaseMs: settings.leaseMs,
    };
  }

  get(call: Call): Answer<Outcome> {
    this.#files?.notify('before', call.key);
    return this.#joinOrLaunch(call);
  }

  refresh(call: Call): Answer<Outcome> {
    this.#files?.notify('before', call.key);
    this.#cancel(call.key);
    return this.#launch(call, 'refresh');
  }

  /** Counts a call that has no key, and so runs without the cache. */
  countMiss(): void {
    this.#context.counts.misses++;
  }

  *has(key: string): Steps<boolean> {
    return this.#context.values.canRead(yield* this.#visit().ask('READ_FAILED', (store) => store.peek(key)));
  }

  delete(key: string): Steps<boolean> {
    this.#cancel(key);
    return this.#remove('Could not delete a result', () => this.#store.delete(key));
  }

  clear(): Steps<void> {
    for (const key of this.#flights.keys()) this.#cancel(key);
    return this.#remove('Could not clear the cache', () => this.#store.clear());
  }

  *stats(): Steps<DiskCacheStats> {
    const visit = new Visit(this.#store, this.#settings.report);
    const stored = yield* visit.ask('READ_FAILED', (store) => store.measure());
    return { ...this.#context.counts, size: 0, bytes: 0, ...stored };
  }

  mutate(): void {
    if (this.#held) this.#context.counts.evictions += this.#held.writeBack();
  }

  #visit(): Visit {
    return new Visit(this.#settings.maxSize > 0 ? this.#store : undefined, this.#settings.report);
  }

  #joinOrLaunch(call: Call): Answer<Outcome> {
    const earlier = this.#flights.get(call.key);
    if (!earlier?.outcome || earlier.call.strayed) return this.#launch(call, 'get');
    if (!earlier.call.started) call.postpone();
    return perform(this.#join(call, earlier));
  }

  #launch(call: Call, task: 'get' | 'refresh'): Answer<Outcome> {
    const flight = new Flight(this.#context, this.#visit(), call);
    this.#flights.set(call.key, flight);
    const outcome = perform(this.#fly(call.key, flight, flight[task]()));
    if (outcome instanceof Promise) {
      flight.outcome = outcome;
      call.postpone();
    }
    return outcome;
  }

  *#fly(key: string, flight: Flight, steps: Steps<Outcome>): Steps<Outcome> {
    try {
      return yield* steps;
    } finally {
      if (this.#flights.get(key) === flight) this.#flights.delete(key);
      this.#files?.notify('after', key);
    }
  }

  *#join(call: Call, flight: Flight): Steps<Outcome> {
    const settled = yield* settle(flight.outcome!);
    if (flight.call.strayed) return yield* wait(this.#joinOrLaunch(call));
    try {
      if (settled.status === 'rejected') throw settled.reason;
      this.#context.counts.hits++;
      return this.#context.values.share(settled.value);
    } finally {
      yield* flight.visit.ask('WRITE_FAILED', (store) => store.count(call.key));
      this.#files?.notify('after', call.key);
    }
  }

  /** The flight goes on for the calls that wait for it, but later calls start their own. */
  #cancel(key: string): void {
    const flight = this.#flights.get(key);
    if (flight) flight.cancelled = true;
    this.#flights.delete(key);
  }

  *#remove<Value>(what: string, request: () => Answer<Value>): Steps<Value> {
    try {
      return yield* wait(request());
    } catch (cause) {
      throw asFailure('DELETE_FAILED', what, cause);
    }
  }
}
