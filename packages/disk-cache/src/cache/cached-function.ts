import { DiskCacheError } from '../errors/disk-cache-error.js';
import { callKey } from '../key/call-key.js';
import type { CheckedOptions } from '../options/check-cache-options.js';
import { settingsOf, type Subject } from '../options/settings.js';
import { Cache } from './cache.js';
import { Call } from './call.js';
import { perform } from './steps.js';

type Member = (this: unknown, ...args: unknown[]) => unknown;

/** Wraps a function in a cache, and gives the wrapper `has`, `delete` and the rest. */
export function cachedFunction(subject: Subject, options: CheckedOptions): Member {
  const { fn, isMethod } = subject;
  const settings = settingsOf(subject, options);
  const cache = new Cache(settings);

  /** The `this` of a call. In `obj.method.has(x)` it is the wrapper, which stands for no object. */
  function receiver(self: unknown): unknown {
    if (!isMethod) return undefined;
    if (self !== cached) return self;
    if (settings.key) return undefined;
    const message = `The key of a method includes \`this\`, so pass the object: obj.${settings.name}.has.call(obj, …).`;
    throw new DiskCacheError('INVALID_KEY', message);
  }

  /** Gives `undefined` if the user's function for keys threw, which is a failure of the cache. */
  function callOrReport(self: unknown, args: unknown[]): Call | undefined {
    try {
      return new Call(cache, fn, self, args);
    } catch (error) {
      if (!(error instanceof DiskCacheError) || error.code === 'INVALID_KEY') throw error;
      settings.report(error);
      return undefined;
    }
  }

  function answer(task: 'get' | 'refresh'): Member {
    return function (...args) {
      const self = receiver(this);
      const call = callOrReport(self, args);
      if (!call) {
        cache.counts.misses++;
        return fn.apply(self, args);
      }
      const outcome = call.perform(cache[task](call));
      if (outcome instanceof Promise) return outcome.then(({ value }) => value);
      return outcome.promised ? Promise.resolve(outcome.value) : outcome.value;
    };
  }

  function has(this: unknown, ...args: unknown[]): unknown {
    const call = callOrReport(receiver(this), args);
    return call !== undefined && perform(cache.has(call));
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
