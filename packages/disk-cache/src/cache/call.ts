import { v8Codec } from '../codec/v8-codec.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callKey } from '../key/call-key.js';
import type { Settings, Subject } from '../options/settings.js';
import type { Answer, Store } from '../stores/store.js';
import { GuardedStore } from './guarded-store.js';
import type { ResultValues } from './result-values.js';
import { perform, type Steps } from './steps.js';

/** What all the calls of one cached function have in common. */
export interface CacheState {
  settings: Settings;
  store: Store;
  values: ResultValues;
  counts: { hits: number; misses: number; evictions: number };
}

/** A call of the cached function, which may have to wait before the function starts. */
export class Call {
  readonly cache: CacheState;
  readonly key: string;
  readonly store: GuardedStore;
  /** The caller has been given a promise, and has gone on. */
  postponed = false;
  /** A `delete`, `clear` or `refresh` came after its start, so it must store nothing. */
  cancelled = false;
  /** The function got other arguments than the key stands for, so its result is of use to nobody else. */
  argumentsChanged = false;
  readonly #fn: Subject['fn'];
  readonly #self: unknown;
  #args: unknown[];
  #copy?: Buffer;
  #started = false;

  /** Throws as `callKey` does. */
  constructor(cache: CacheState, fn: Subject['fn'], self: unknown, args: unknown[]) {
    this.cache = cache;
    this.key = callKey(cache.settings, self, args);
    this.store = new GuardedStore(
      cache.settings.maxSize > 0 ? cache.store : undefined,
      cache.settings.report,
    );
    this.#fn = fn;
    this.#self = self;
    this.#args = args;
  }

  /** Takes the call's steps. If they wait, the caller may change the arguments before the function has seen them. */
  perform<Value>(steps: Steps<Value>): Answer<Value> {
    const answer = perform(steps);
    this.postponed = answer instanceof Promise;
    if (this.postponed && !this.#started) this.#copy = this.#copyArguments();
    return answer;
  }

  /** Calls the function. */
  start(): unknown {
    this.#started = true;
    if (this.postponed && !this.#keepsKey(this.#args)) this.#restoreArguments();
    return this.#fn.apply(this.#self, this.#args);
  }

  /** Counts a call for this key in the store's record of usage. */
  count(): Steps<void> {
    return this.store.ask('WRITE_FAILED', (store) => store.count(this.key));
  }

  #copyArguments(): Buffer | undefined {
    const { key, nameConverters } = this.cache.settings;
    // What those options leave out of a key may be too large to copy on each call.
    if (key || nameConverters.length > 0) return undefined;
    if (!this.#args.some((argument) => typeof argument === 'object')) return undefined;
    return unlessItThrows(() => v8Codec.encode(this.#args));
  }

  #restoreArguments(): void {
    const original = this.#copy && unlessItThrows(() => v8Codec.decode(this.#copy!) as unknown[]);
    if (original && this.#keepsKey(original)) {
      this.#args = original;
      return;
    }
    this.argumentsChanged = true;
    const message = 'The arguments changed while the call waited, so its result was not cached. Pass a copy.';
    this.cache.settings.report(new DiskCacheError('UNCACHEABLE_RESULT', message));
  }

  #keepsKey(args: unknown[]): boolean {
    return unlessItThrows(() => callKey(this.cache.settings, this.#self, args)) === this.key;
  }
}

function unlessItThrows<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
