import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callKey } from '../key/call-key.js';
import type { CheckedOptions } from '../options/check-cache-options.js';
import { settingsOf, type Subject } from '../options/settings.js';
import { Cache } from './cache.js';
import { perform } from './steps.js';

type Member = (this: unknown, ...args: unknown[]) => unknown;

/** Wraps a function in a cache, and gives the wrapper `has`, `delete` and the rest. */
export function cachedFunction(subject: Subject, options: CheckedOptions): Member {
  const { fn, isMethod } = subject;
  const settings = settingsOf(subject, options);
  const cache = new Cache(settings, options);

  /** The `this` of a call. In `obj.method.has(x)` it is the wrapper, which stands for no object. */
  function receiver(self: unknown): unknown {
    if (!isMethod) return undefined;
    if (self !== cached) return self;
    if (settings.key) return undefined;
    const message = `The key of a method includes \`this\`, so pass the object: obj.${settings.name}.has.call(obj, …).`;
    throw new DiskCacheError('INVALID_KEY', message);
  }

  /** The key of a call, or `undefined` if the user's function for keys threw, which is a failure of the cache. */
  function keyOrReport(self: unknown, args: unknown[]): string | undefined {
    try {
      return callKey(settings, self, args);
    } catch (error) {
      if (!(error instanceof DiskCacheError) || error.code === 'INVALID_KEY') throw error;
      settings.report(error);
      return undefined;
    }
  }

  function keepsKey(key: string, self: unknown, args: unknown[]): boolean {
    try {
      if (callKey(settings, self, args) === key) return true;
    } catch {
      // They gave a key before, so they have changed.
    }
    const message = 'The arguments changed while the call waited, so its result was not cached. Pass a copy.';
    settings.report(new DiskCacheError('UNCACHEABLE_RESULT', message));
    return false;
  }

  function answer(task: 'get' | 'refresh'): Member {
    return function (...args) {
      const self = receiver(this);
      const run = (): unknown => fn.apply(self, args);
      const key = keyOrReport(self, args);
      if (key === undefined) {
        cache.countMiss();
        return run();
      }
      const outcome = cache[task]({ key, run, keepsKey: () => keepsKey(key, self, args) });
      if (outcome instanceof Promise) return outcome.then(({ value }) => value);
      return outcome.promised ? Promise.resolve(outcome.value) : outcome.value;
    };
  }

  function has(this: unknown, ...args: unknown[]): unknown {
    const key = keyOrReport(receiver(this), args);
    return key !== undefined && perform(cache.has(key));
  }

  function remove(this: unknown, ...args: unknown[]): unknown {
    return perform(cache.delete(callKey(settings, receiver(this), args)));
  }

  const remote = options.store !== undefined;
  const promises = remote || options.lock === true || isAsyncFunction(fn);
  const cached = asyncIf(promises, answer('get'));
  Object.defineProperties(cached, { name: { value: fn.name }, length: { value: fn.length } });
  Object.assign(cached, {
    refresh: asyncIf(promises, answer('refresh')),
    has: asyncIf(remote, has),
    delete: asyncIf(remote, remove),
    clear: asyncIf(remote, () => perform(cache.clear())),
    stats: asyncIf(remote, () => perform(cache.stats())),
    mutate: () => cache.mutate(),
    [Symbol.dispose]: () => cache.mutate(),
  });
  return cached;
}

/** By its tag, which a bound function keeps. */
function isAsyncFunction(fn: object): boolean {
  return Reflect.get(fn, Symbol.toStringTag) === 'AsyncFunction';
}

/** Makes a member always return a promise, and reject where it would throw. */
function asyncIf(condition: boolean, member: Member): Member {
  if (!condition) return member;
  return async function (...args) {
    return member.apply(this, args);
  };
}
