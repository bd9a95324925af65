import type { DiskCacheError } from '../errors/disk-cache-error.js';
import type { DiskCacheHooks } from '../eviction/disk-cache-method.js';
import type { DiskCacheStore } from '../stores/store.js';

// These types also reach browser projects through the umbrella, so they work without Node's declarations.

/** `Buffer`, where it is declared. */
type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer Type } } ? Type : Uint8Array;

/** A path, or a file `URL`. */
export type DiskCacheDirectory = string | { readonly href: string; readonly protocol: string };

interface GeneralOptions<This, Args extends unknown[], Value> {
  /** Identifies the function. Limits and `clear` apply for each name. Default: the function's name. */
  name?: string;
  /** Results of another version are not used. Default: a hash of the function's source. */
  version?: string | number;
  /** Functions and values that count towards the version, such as a helper or a rate. Default: none. */
  deps?: readonly unknown[];
  /** Gives the paths that a call reads. It is a miss once one has changed, appeared or gone. Default: none. */
  files?: (this: This, ...args: Args) => DiskCacheDirectory | readonly DiskCacheDirectory[];
  /** The most results kept, from `0` to `Infinity`. Default: 16. */
  maxSize?: number;
  /** The most bytes of results kept. Default: no limit. */
  maxBytes?: number;
  /** With `false`, strings in arguments are compared in lower case. Default: `true`. */
  caseMatters?: boolean;
  /** Return `false` to leave a result out. Default: every result is stored. */
  shouldCache?: (value: Value) => boolean;
  /** Is told of each failure of the cache itself. Default: one process warning for each code. */
  onError?: (error: DiskCacheError) => void;
  /** How long a killed holder of a lock can delay the others. Default: 10. */
  lockSeconds?: number;
  /** How long a call waits for another's run or lock, before it runs by itself. Default: no limit. */
  waitSeconds?: number;
}

type Lifetime<Value> = number | ((value: Value) => number);

type ExpiryOptions<Value> =
  | {
      /** How long a result is fresh, or a function that says so for each. Default: results never expire. */
      ttlSeconds?: Lifetime<Value>;
      staleSeconds?: undefined;
      staleIfErrorSeconds?: undefined;
    }
  | {
      ttlSeconds: Lifetime<Value>;
      /** For this long after that, an asynchronous call gets the old result while one run refreshes it. Default: 0. */
      staleSeconds?: number;
      /** For this long after that, a call gets the old result if the function throws. Default: 0. */
      staleIfErrorSeconds?: number;
    };

type KeyOptions<This, Args extends unknown[]> =
  | {
      /** Returns what identifies a call. Default: the arguments, and a method's `this`. */
      key?: (this: This, ...args: Args) => unknown;
      nameConverters?: undefined;
    }
  | {
      key?: undefined;
      /** By position, functions that replace one argument in the key. Default: none. */
      nameConverters?: { readonly [At in keyof Args]?: ((argument: Args[At]) => unknown) | null };
    };

interface Converters<Value, Data> {
  /** Turns a result into a string or bytes. Default: `node:v8`. */
  writeConverter: (value: Value) => string | ArrayBufferView | ArrayBuffer;
  /** Turns that back into the result. Default: `node:v8`. */
  readConverter: (data: Data) => Value;
}

type ConverterOptions<Value> =
  | { writeConverter?: undefined; readConverter?: undefined; inBytes?: true }
  | (Converters<Value, Bytes> & {
      /** With `false`, `readConverter` receives a string. Default: `true`. */
      inBytes?: true;
    })
  | (Converters<Value, string> & { inBytes: false });

type BuiltInEviction =
  | {
      /** Which result leaves a full cache. Default: `DiskCacheMethod.LFU`. */
      cacheMethod?: 'LFU' | 'LRU' | 'AGE' | 'WUNC';
      cacheArg?: undefined;
    }
  | {
      cacheMethod: 'WUNC';
      /** The higher it is, the longer past hits protect a result. Default: 1. */
      cacheArg?: number;
    };

type SharedOptions<This, Args extends unknown[], Value> = GeneralOptions<This, Args, Value> &
  ExpiryOptions<Value> &
  KeyOptions<This, Args> &
  ConverterOptions<Value>;

/** The options of a cache in files, for a function that takes `Args` and gives `Value` or a promise of it. */
export type DiskCacheOptions<
  Args extends unknown[] = unknown[],
  Value = unknown,
  Lock extends boolean = false,
  This = void,
> = SharedOptions<This, Args, Value> &
  (BuiltInEviction | { cacheMethod: 'CUSTOM'; cacheArg: DiskCacheHooks }) & {
    /** Where the files go. It is created when needed, and several functions may share it. */
    targetDir: DiskCacheDirectory;
    store?: undefined;
    /** Calls with one key return the same object, and `mutate()` stores its changes. Default: `false`. */
    allowMutation?: boolean;
    /** One process computes a missing result while the others wait. The call returns a promise. Default: `false`. */
    lock?: Lock;
  };

/** The options of a cache in a `store`. */
export type DiskCacheStoreOptions<
  Args extends unknown[] = unknown[],
  Value = unknown,
  This = void,
> = SharedOptions<This, Args, Value> &
  BuiltInEviction & {
    /** Keeps the results, in place of `targetDir`. */
    store: DiskCacheStore;
    targetDir?: undefined;
    allowMutation?: false;
    /** One process computes a missing result while the others wait. Default: `false`. */
    lock?: boolean;
  };
