import { setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { named } from '../properties.js';

/** The functions that stand for the unknown members of each `Mocker`. They are not among its keys. */
const stubsByTarget = /* @__PURE__ */ new WeakMap<object, Map<string, object>>();

/** The one handler of every `Mocker`. */
export const mockerHandler: ProxyHandler<UnknownDict> = {
  get(target, key, receiver) {
    const isKnown = key === '__proto__' ? Object.hasOwn(target, key) : key in target;
    // `await` would wait for ever on a `then` that does nothing, and such a `toJSON` would erase the object.
    if (isKnown || typeof key === 'symbol' || key === 'then' || key === 'toJSON') {
      return Reflect.get(target, key, receiver);
    }
    return stubFor(target, key);
  },

  set(target, key, value, receiver) {
    if (key !== '__proto__') return Reflect.set(target, key, value, receiver);
    setOwn(target, key, value);
    return true;
  },
};

function stubFor(target: object, key: string): object {
  const stubs = stubsByTarget.get(target) ?? new Map<string, object>();
  // Not an arrow, so that it also stands for a class.
  const stub = stubs.get(key) ?? named(function () {}, key);
  stubsByTarget.set(target, stubs.set(key, stub));
  return stub;
}
