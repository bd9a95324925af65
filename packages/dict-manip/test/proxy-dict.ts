import { isDict } from '../src/index.js';

function convert(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(convert);
  return isDict(value) ? new ProxyDict(value) : value;
}

/**
 * The awkward traits of the dicts in the structures package, which this one cannot import: it is a Proxy,
 * it inherits no key, reading a missing key throws, and an assigned dict is stored as a copy.
 */
export class ProxyDict {
  [key: string]: any;

  constructor(data: object = {}) {
    const proxy = new Proxy(this, {
      has: (target, key) => Object.hasOwn(target, key),
      get(target, key) {
        if (Object.hasOwn(target, key) || typeof key === 'symbol') return Reflect.get(target, key);
        throw new Error(`Read the missing key ${key}`);
      },
      set: (target, key, value) =>
        Reflect.defineProperty(target, key, {
          value: convert(value),
          writable: true,
          enumerable: true,
          configurable: true,
        }),
    });
    for (const [key, value] of Object.entries(data)) proxy[key] = value;
    return proxy;
  }
}
Object.defineProperty(ProxyDict.prototype, Symbol.for('dictkit.dict'), { value: true });

/** The same data in plain objects. */
export function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!isDict(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}
