import { v8Codec } from '../codec/v8-codec.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callKey } from '../key/call-key.js';
import type { FilePrints } from '../key/file-prints.js';
import type { Subject } from '../options/identity.js';
import type { Settings } from '../options/settings.js';
import type { Answer, Store } from '../stores/store.js';
import { randomId } from '../values/random-id.js';
import { GuardedStore } from './guarded-store.js';
import { Nesting } from './nesting.js';
import type { ResultValues } from './result-values.js';
import { perform, type Steps } from './steps.js';
import { WatchedFiles } from './watched-files.js';

/** What all the calls of one cached function have in common. */
export interface CacheState {
  /** The same for caches that keep one name's results in one place. */
  id: string;
  settings: Settings;
  store: Store;
  values: ResultValues;
  counts: { hits: number; misses: number; evictions: number };
  /** How often a result was computed again after it had been evicted. */
  repeats: number;
  /** The function is declared `async`, or has been seen to return a promise. */
  promises: boolean;
  filePrints?: FilePrints;
}

/** A call of the cached function, which may have to wait before the function starts. */
export class Call {
  readonly cache: CacheState;
  readonly key: string;
  readonly store: GuardedStore;
  readonly nesting: Nesting;
  /** Stands for the content of the call's `files`, once `noteFiles` has read them. */
  files?: string;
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
  readonly #watched?: WatchedFiles;
  #waitUntil?: number;

  /** Throws as `callKey` and `WatchedFiles` do. */
  constructor(cache: CacheState, fn: Subject['fn'], self: unknown, args: unknown[]) {
    this.cache = cache;
    this.key = callKey(cache.settings, self, args);
    this.store = new GuardedStore(
      cache.settings.maxSize > 0 ? cache.store : undefined,
      cache.settings.report,
    );
    this.nesting = new Nesting(cache.id, this.key);
    this.#watched = cache.filePrints && new WatchedFiles(cache.settings, cache.filePrints, self, args);
    this.#fn = fn;
    this.#self = self;
    this.#args = args;
  }

  /** Takes the call's steps. If they wait, the caller may change the arguments before the function has seen them. */
  perform<Value>(steps: Steps<Value>): Answer<Value> {
    const answer = perform(steps);
    if (this.postponed || !(answer instanceof Promise)) return answer;
    this.postponed = true;
    if (!this.#started) this.#copy = this.#copyArguments();
    return answer;
  }

  /** Calls the function. */
  start(): unknown {
    this.#started = true;
    if (this.postponed && !this.#keepsKey(this.#args)) this.#restoreArguments();
    return this.#fn.apply(this.#self, this.#args);
  }

  *noteFiles(mayWait: boolean): Steps<void> {
    if (!this.#watched || this.cache.settings.maxSize === 0) return;
    const print = yield* this.#watched.print(mayWait);
    if (print === undefined) this.store.leave();
    this.files = print ?? randomId(); // No other call is to take unreadable files for its own.
  }

  /** A result that was computed while its files changed belongs to neither state of them. */
  *filesAreUnchanged(mayWait: boolean): Steps<boolean> {
    return !this.#watched || (yield* this.#watched.print(mayWait)) === this.files;
  }

  /** How much longer the call may wait for others. `waitSeconds` counts from the first time that it asks. */
  patienceMs(): number {
    this.#waitUntil ??= this.nesting.isInOwnRun ? 0 : performance.now() + this.cache.settings.waitMs;
    return this.#waitUntil - performance.now();
  }

  stopWaiting(): void {
    this.#waitUntil = 0;
  }

  /** Whether an error means that this caller gave up, which says nothing about what others would get. */
  wasAborted(error: unknown): boolean {
    const isAborted = (signal: unknown): boolean => signal instanceof AbortSignal && signal.aborted;
    // A signal may carry any reason, such as the TimeoutError of `AbortSignal.timeout`.
    const hasSignal = (argument: unknown): boolean =>
      isAborted(argument) || ('signal' in Object(argument) && isAborted(Object(argument).signal));
    return unlessItThrows(() => Object(error).name === 'AbortError' || this.#args.some(hasSignal)) ?? false;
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
