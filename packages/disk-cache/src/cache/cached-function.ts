import { DiskCacheError } from '../errors/disk-cache-error.js';
import { show } from '../errors/failure.js';
import { callKey } from '../key/call-key.js';
import type { CheckedOptions } from '../options/check-cache-options.js';
import { IDENTITY, type Subject } from '../options/identity.js';
import { settingsOf } from '../options/settings.js';
import { Cache } from './cache.js';
import { Call } from './call.js';
import { isThenable, perform } from './steps.js';
import { checkIdentity } from './warnings.js';

type Member = (this: unknown, ...args: unknown[]) => unknown;

/** Wraps a function in a cache, and gives the wrapper `has`, `delete` and the rest. */
export function cachedFunction(subject: Subject, options: CheckedOptions): Member {
  const { fn, isMethod } = subject;
  const settings = settingsOf(subject, options);
  const { name, version, original, isRemote } = settings;
  const cache = new Cache(settings);
  checkIdentity(settings, options);

  /** The `this` of a call. In `obj.method.has(x)` it is the wrapper, which stands for no object. */
  function receiver(self: unknown): unknown {
    if (!isMethod) return undefined;
    if (self !== cached) return self;
    if (settings.key) return undefined;
    const message = `The key of a method includes \`this\`, so pass the object: obj.${name}.has.call(obj, …).`;
    throw new DiskCacheError('INVALID_KEY', message);
  }

  /** Gives `undefined` if the user's function for keys or files threw, which is a failure of the cache. */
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

  function peek(this: unknown, ...args: unknown[]): unknown {
    const call = callOrReport(receiver(this), args);
    return call && perform(cache.peek(call));
  }

  function set(this: unknown, args: unknown, given: unknown): unknown {
    if (!Array.isArray(args)) {
      throw new DiskCacheError(
        'INVALID_KEY',
        `set takes an array of arguments and then the value, but got ${show(args)} first.`,
      );
    }
    const call = callOrReport(receiver(this), args);
    const store = (value: unknown, promised: boolean, mayWait: boolean): unknown =>
      call?.perform(cache.set(call, { value, promised }, mayWait));
    if (isThenable(given)) return Promise.resolve(given).then((value) => store(value, true, true));
    return store(given, cache.promises, isRemote);
  }

  function remove(this: unknown, ...args: unknown[]): unknown {
    return perform(cache.delete(callKey(settings, receiver(this), args)));
  }

  const promises = settings.alwaysWaits || settings.isAsync;
  const cached = asyncIf(promises, answer('get'));
  Object.defineProperties(cached, {
    name: { value: fn.name },
    length: { value: fn.length },
    [IDENTITY]: { value: { name, version, original } },
  });
  Object.assign(cached, {
    refresh: asyncIf(promises, answer('refresh')),
    has: asyncIf(isRemote, has),
    peek: asyncIf(isRemote, peek),
    set: asyncIf(isRemote, set),
    delete: asyncIf(isRemote, remove),
    clear: asyncIf(isRemote, () => perform(cache.clear())),
    stats: asyncIf(isRemote, () => perform(cache.stats())),
    mutate: () => cache.mutate(),
    [Symbol.dispose]: () => cache.mutate(),
  });
  return cached;
}

/** Makes a member always return a promise, and reject where it would throw. */
function asyncIf(condition: boolean, member: Member): Member {
  if (!condition) return member;
  return async function (...args) {
    return member.apply(this, args);
  };
}
