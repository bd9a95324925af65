import { DiskCacheError } from '../errors/disk-cache-error.js';
import { wrongOption } from '../errors/failure.js';
import { checkCacheOptions } from '../options/check-cache-options.js';
import type { Subject } from '../options/identity.js';
import type { DiskCacheOptions, DiskCacheStoreOptions } from '../options/types.js';
import { cachedFunction } from './cached-function.js';
import type { Cacheable, DiskCached, DiskCacheDecorator, DiskCachedInStore } from './types.js';

/**
 * Remembers a function's results in a store that several machines share. The call returns a promise.
 *
 * @example
 * const shared = diskCache(geocode, { store: redisStore(client), lock: true });
 * await shared('Tromsø'); // [69.65, 18.96], computed by one process for all of them
 */
export function diskCache<F extends Cacheable>(
  fn: F,
  options: DiskCacheStoreOptions<Parameters<F>, Awaited<ReturnType<F>>>,
): DiskCachedInStore<F>;
/**
 * Remembers a function's results in files, across runs and processes. A failure of the cache goes to `onError`,
 * and never fails the call.
 *
 * @example
 * const square = diskCache(function square(n: number) { return n * n; }, { targetDir: '.cache' });
 * square(12); // 144, computed
 * square(12); // 144, read from disk, as it will be in the next process
 */
export function diskCache<F extends Cacheable, Lock extends boolean = false>(
  fn: F,
  options: DiskCacheOptions<Parameters<F>, Awaited<ReturnType<F>>, Lock>,
): DiskCached<F, NoInfer<Lock>>;
/**
 * Remembers a method's results. `this` is part of the key, unless `key` says otherwise.
 *
 * @example
 * class Atlas {
 *   \@diskCache({ targetDir: '.cache' })
 *   static distance(from: string, to: string) { return measure(from, to); }
 * }
 * Atlas.distance('Oslo', 'Bergen'); // 305
 */
export function diskCache<This, Method extends Cacheable>(
  options: DiskCacheOptions<Parameters<Method>, Awaited<ReturnType<Method>>, false, This>,
): DiskCacheDecorator<This, Method>;
/** Remembers a method's results with `lock` or a `store`, for which it must return a promise. */
export function diskCache<This, Method extends (...args: never[]) => Promise<unknown>>(
  options:
    | DiskCacheOptions<Parameters<Method>, Awaited<ReturnType<Method>>, boolean, This>
    | DiskCacheStoreOptions<Parameters<Method>, Awaited<ReturnType<Method>>, This>,
): DiskCacheDecorator<This, Method>;
export function diskCache(first: unknown, options?: unknown): unknown {
  if (typeof first === 'function') {
    checkCacheOptions(options);
    return cachedFunction({ fn: first as Subject['fn'], name: first.name, isMethod: false }, options);
  }
  if (options !== undefined) throw wrongOption('The first argument of diskCache', 'a function', first);

  checkCacheOptions(first);
  return (method: Subject['fn'], context?: Partial<DecoratorContext>) => {
    if (context?.kind !== 'method') {
      throw new DiskCacheError(
        'INVALID_OPTION',
        '@diskCache(options) is a standard decorator for methods, and does not work with experimentalDecorators. ' +
          'For anything else, use diskCache(fn, options).',
      );
    }
    return cachedFunction({ fn: method, name: context.name, isMethod: true }, first);
  };
}
