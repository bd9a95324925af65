import type { StoredResult } from '../codec/result-record.js';
import type { Report } from '../errors/reporter.js';
import type { DiskCacheHooks } from '../eviction/disk-cache-method.js';
import type { Limits } from '../eviction/evictor.js';

/** The file store answers at once, so that a synchronous function can stay synchronous. */
export type Answer<Value> = Value | Promise<Value>;

/** What a store needs to know about the function whose results it keeps. */
export interface StoreSettings extends Limits {
  name: string;
  /** The age up to which `read` takes a result for a hit. */
  hitMs: number;
  /** The user gave no `maxSize`. Only then does `Written.repeat` matter. */
  sizeIsDefault: boolean;
  /** The `cacheArg` of `DiskCacheMethod.CUSTOM`. */
  hooks?: DiskCacheHooks;
  /** For trouble that the store gets past. It throws when it cannot. */
  report: Report;
}

export interface StoreSize {
  size: number;
  bytes: number;
}

export interface NewResult extends StoredResult {
  /** Its own lifetime, or 0. The store gives it a time this far ahead. */
  grantedMs: number;
}

export interface FoundResult extends StoredResult {
  /** How long ago its time was, by the store's clock. */
  ageMs: number;
}

export interface Written {
  evicted: number;
  /** As far as the store remembers, it held this result before, and it would still be a hit had it stayed. */
  repeat: boolean;
}

export interface WriteTerms {
  /** What `begin` gave before the run. */
  ticket: string;
  /** The caller gets a promise anyway, so a store that could answer at once may take its time. */
  mayWait: boolean;
}

/** Keeps the results of one function. Every store passes the suite in `contract.test.ts`. */
export interface Store {
  /** The result for a key, of any age, unless it is missing or damaged. */
  peek(key: string): Answer<FoundResult | undefined>;
  /** Counts a call, which is a use of the key's result if there is one. */
  count(key: string): Answer<void>;
  /** `peek`, and for a hit `count`, in one step. */
  read(key: string): Answer<FoundResult | undefined>;
  /** Runs one of the `hooks`, in a store that takes them. */
  notify?(hook: 'before' | 'after', key: string): void;

  /** Gives the ticket that a run takes before it starts, and shows to `write`. */
  begin(): Answer<string>;
  /** Makes all earlier tickets void for this key, in every process, and frees its lock. */
  cancel(key: string): Answer<void>;
  /**
   * Counts the call that missed, makes room, and stores a result that fits `maxBytes`. It does nothing if the
   * ticket is void.
   */
  write(key: string, result: NewResult, terms: WriteTerms): Answer<Written>;

  /** Cancels the key and removes its result. Says whether there was one. */
  delete(key: string): Answer<boolean>;
  /** Does so for every key of every version. */
  clear(): Answer<void>;
  measure(): Answer<StoreSize>;

  /** Takes the key's lock for `leaseMs`, unless somebody holds it. */
  lock(key: string, holder: string, leaseMs: number): Answer<boolean>;
  /** Starts the lease again, if `holder` still has the lock. */
  renew(key: string, holder: string, leaseMs: number): Answer<void>;
  /** Frees the lock, if `holder` still has it. */
  unlock(key: string, holder: string): Answer<void>;
}

/** A store that `allowMutation` works with. It answers at once, as the end of a `using` block needs. */
export interface MutableStore extends Store {
  peek(key: string): FoundResult | undefined;
  /** Gives the result `id` new data, if it is still stored, and keeps its age and usage. Gives the number evicted. */
  rewrite(key: string, id: string, data: Buffer): number;
}

/** A place for results other than files, as `redisStore` returns it. */
export interface DiskCacheStore {
  readonly kind: 'dictkit.store';
}

/** What is behind a value of the `store` option. */
export interface StoreFactory extends DiskCacheStore {
  /** The same for factories whose stores hold the same results. */
  place: string;
  open(settings: StoreSettings): Store;
}
