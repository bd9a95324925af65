import type { Codec } from '../codec/codec.js';
import { converterCodec } from '../codec/converter-codec.js';
import { v8Codec } from '../codec/v8-codec.js';
import { MAX_DELAY_MS } from '../errors/check-options.js';
import { reporter } from '../errors/reporter.js';
import { rankingOf } from '../eviction/ranking.js';
import type { KeySettings } from '../key/call-key.js';
import { fileStore } from '../stores/files/file-store.js';
import type { StoreFactory, StoreSettings } from '../stores/store.js';
import type { CheckedOptions } from './check-cache-options.js';
import { type Identity, identityOf, type Subject } from './identity.js';
import { toDirectory } from './paths.js';

/** The options with their defaults applied. */
export interface Settings extends StoreSettings, KeySettings, Identity, Pick<CheckedOptions, 'shouldCache'> {
  storeFactory: StoreFactory;
  /** The results are in a `store`, so the members return promises too. */
  isRemote: boolean;
  /** The function is declared `async`. */
  isAsync: boolean;
  /** A call returns a promise whatever the function does. */
  alwaysWaits: boolean;
  allowMutation: boolean;
  codec: Codec;
  /** `ttlSeconds`, if it is a function. `ttlMs` is then 0, since a result's age counts from the end of its lifetime. */
  ttlOf?: (value: unknown) => unknown;
  ttlMs: number;
  staleMs: number;
  staleIfErrorMs: number;
  /** The longer of those two. */
  graceMs: number;
  waitMs: number;
  /** The lease of a lock, or `undefined` if the cache takes none. */
  leaseMs: number | undefined;
}

export function settingsOf(subject: Subject, options: CheckedOptions): Settings {
  const { maxSize = 16, maxBytes = Infinity, lockSeconds = 10, waitSeconds = Infinity } = options;
  const { cacheMethod = 'LFU', cacheArg, writeConverter, readConverter, inBytes = true } = options;
  const { ttlSeconds = Infinity, staleSeconds = 0, staleIfErrorSeconds = 0, store, lock = false } = options;
  const { name, version, original } = identityOf(subject, options);
  const ttlMs = typeof ttlSeconds === 'number' ? ttlSeconds * 1000 : 0;
  const graceMs = Math.max(staleSeconds, staleIfErrorSeconds) * 1000;
  return {
    name,
    version,
    original,
    report: reporter(name, options.onError),

    isMethod: subject.isMethod,
    caseMatters: options.caseMatters ?? true,
    key: options.key,
    nameConverters: [...(options.nameConverters ?? [])],
    files: options.files,

    codec: writeConverter && readConverter ? converterCodec(writeConverter, readConverter, inBytes) : v8Codec,
    shouldCache: options.shouldCache,
    allowMutation: options.allowMutation ?? false,

    ttlOf: typeof ttlSeconds === 'function' ? ttlSeconds : undefined,
    ttlMs,
    staleMs: staleSeconds * 1000,
    staleIfErrorMs: staleIfErrorSeconds * 1000,
    graceMs,
    hitMs: ttlMs + staleSeconds * 1000,
    keepMs: ttlMs + graceMs,

    storeFactory: store ?? fileStore(toDirectory('targetDir', options.targetDir)),
    maxSize,
    sizeIsDefault: options.maxSize === undefined,
    maxBytes,
    // A cache without limits is never full, and would keep its expired results for ever.
    expiredPerWrite: maxSize === Infinity && maxBytes === Infinity ? 2 : 0,
    ranking: rankingOf(cacheMethod, maxSize, typeof cacheArg === 'number' ? cacheArg : 1),
    hooks: typeof cacheArg === 'number' ? undefined : cacheArg,

    isRemote: store !== undefined,
    // By its tag, which a bound function keeps.
    isAsync: Reflect.get(subject.fn, Symbol.toStringTag) === 'AsyncFunction',
    alwaysWaits: store !== undefined || lock,
    waitMs: waitSeconds * 1000,
    leaseMs: lock ? Math.min(Math.ceil(lockSeconds * 1000), MAX_DELAY_MS) : undefined,
  };
}
