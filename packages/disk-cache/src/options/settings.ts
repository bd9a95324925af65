import type { Codec } from '../codec/codec.js';
import { converterCodec } from '../codec/converter-codec.js';
import { v8Codec } from '../codec/v8-codec.js';
import { MAX_DELAY_MS } from '../errors/check-options.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { show } from '../errors/failure.js';
import { reporter } from '../errors/reporter.js';
import { rankingOf } from '../eviction/ranking.js';
import type { KeySettings } from '../key/call-key.js';
import { fileStore } from '../stores/files/file-store.js';
import type { StoreFactory, StoreSettings } from '../stores/store.js';
import { isNative } from '../values/classes.js';
import { hashVersion } from '../values/hash.js';
import type { CheckedOptions } from './check-cache-options.js';
import { toDirectory } from './to-directory.js';

/** The function that is cached. */
export interface Subject {
  fn: (...args: unknown[]) => unknown;
  /** Its own name, or a method's key. */
  name: unknown;
  isMethod: boolean;
}

/** The options with their defaults applied. */
export interface Settings extends StoreSettings, KeySettings, Pick<CheckedOptions, 'shouldCache'> {
  storeFactory: StoreFactory;
  allowMutation: boolean;
  codec: Codec;
  /** The lease of a lock, or `undefined` if the cache takes none. */
  leaseMs: number | undefined;
}

export function settingsOf(subject: Subject, options: CheckedOptions): Settings {
  const { maxSize = 16, maxBytes = Infinity, ttlSeconds = Infinity, lockSeconds = 10 } = options;
  const { cacheMethod = 'LFU', cacheArg, writeConverter, readConverter, inBytes = true } = options;
  const name = options.name ?? defaultName(subject);
  return {
    name,
    version: hashVersion(String(options.version ?? sourceOf(subject.fn, name))),
    maxSize,
    maxBytes,
    ttlMs: ttlSeconds * 1000,
    // A cache without limits is never full, and would keep its expired results for ever.
    expiredPerWrite: maxSize === Infinity && maxBytes === Infinity ? 2 : 0,
    ranking: rankingOf(cacheMethod, maxSize, typeof cacheArg === 'number' ? cacheArg : 1),
    hooks: typeof cacheArg === 'number' ? undefined : cacheArg,
    storeFactory: options.store ?? fileStore(toDirectory('targetDir', options.targetDir)),
    allowMutation: options.allowMutation ?? false,
    report: reporter(name, options.onError),
    isMethod: subject.isMethod,
    caseMatters: options.caseMatters ?? true,
    key: options.key,
    nameConverters: [...(options.nameConverters ?? [])],
    codec: writeConverter && readConverter ? converterCodec(writeConverter, readConverter, inBytes) : v8Codec,
    shouldCache: options.shouldCache,
    leaseMs: options.lock ? Math.min(Math.ceil(lockSeconds * 1000), MAX_DELAY_MS) : undefined,
  };
}

function defaultName({ name }: Subject): string {
  if (typeof name === 'string' && name !== '') return name;
  const message = 'The function has no name. Give the name option to identify it.';
  throw new DiskCacheError('INVALID_OPTION', message, { option: 'name' });
}

function sourceOf(fn: Subject['fn'], name: string): string {
  if (!isNative(fn)) return Function.prototype.toString.call(fn);
  const message = `${show(name)} is a bound or native function, so it has no source to hash. Give the version option.`;
  throw new DiskCacheError('INVALID_OPTION', message, { option: 'version' });
}
