import { setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { entriesOf } from '../keyed/entries-of.js';
import type { Untyped } from '../keyed/keyed.js';
import { wrongArgument } from '../messages.js';
import { named } from '../properties.js';

/** The options of `new Mocker`. */
export interface MockerOptions {
  /** Members with real values. Default: none. */
  attributes?: object;
  /** The names of nested stand-ins. Default: none. */
  modules?: readonly string[];
}

/** The options of `Mocker.makeMockClass`. */
export interface MockClassOptions {
  /** Give an instance, and not the class. Default: `true`. */
  instance?: boolean;
  /** Members with real values, which the class and each instance have. Default: none. */
  attributes?: object;
}

/** A class whose constructor takes any arguments and gives a stand-in. */
export type MockClass = (new (...args: unknown[]) => Mocker) & Record<string, Untyped>;

/**
 * Stands in for an optional module: an unknown member is a function that does nothing, and what is set
 * can be read back.
 *
 * @example
 * const metrics = new Mocker({ attributes: { enabled: false } });
 * [metrics.count('visits'), metrics.enabled]; // [undefined, false]
 */
export class Mocker {
  [member: string]: Untyped;

  constructor({ attributes = {}, modules = [] }: MockerOptions = {}) {
    if (!Array.isArray(modules)) throw wrongArgument('a list of names for modules', modules);
    for (const name of modules) setOwn(this, name, mockModule(name));
    for (const [key, value] of entriesOf(attributes)) setOwn(this, key, value);
    return new Proxy(this as UnknownDict, mockerHandler) as this;
  }

  /**
   * A stand-in whose class has the given name, or with `instance: false` that class.
   *
   * @example
   * Mocker.makeMockClass('Client').constructor.name; // 'Client'
   */
  static makeMockClass(name: string, options: MockClassOptions & { instance: false }): MockClass;
  static makeMockClass(name: string, options?: MockClassOptions & { instance?: true }): Mocker;
  static makeMockClass(name: string, options?: MockClassOptions): Mocker | MockClass;
  static makeMockClass(
    name: string,
    { instance = true, attributes }: MockClassOptions = {},
  ): Mocker | MockClass {
    const Class = mockClass(name, attributes);
    return instance ? new Class() : Class;
  }

  /**
   * A stand-in that prints as the module of that name.
   *
   * @example
   * String(Mocker.makeMockModule('sharp')); // '[Module: sharp]'
   */
  static makeMockModule(name: string, attributes?: object): Mocker {
    return mockModule(name, attributes);
  }

  /** Adds a nested stand-in, or `value` in its place, and returns this one. */
  addMockModule(name: string, value: unknown = mockModule(name)): this {
    setOwn(this, name, value);
    return this;
  }

  /** Adds a nested stand-in for each name, and returns this one. */
  addMockModules(...names: string[]): this {
    for (const name of names) setOwn(this, name, mockModule(name));
    return this;
  }
}

function mockClass(name: string, attributes: object = {}): MockClass {
  const Class = class extends Mocker {
    constructor() {
      super({ attributes });
    }
  };
  // An attribute such as `name` belongs to the instances alone.
  for (const [key, value] of entriesOf(attributes)) if (!(key in Class)) setOwn(Class, key, value);
  return named(Class, name);
}

function mockModule(name: string, attributes?: object): Mocker {
  const Module = mockClass(name, attributes);
  const print = { value: () => `[Module: ${name}]`, writable: true, configurable: true };
  Object.defineProperties(Module.prototype, {
    toString: print,
    [Symbol.for('nodejs.util.inspect.custom')]: print,
  });
  return new Module();
}

/** The functions that stand for the unknown members of each `Mocker`. They are not among its keys. */
const stubsByTarget = /* @__PURE__ */ new WeakMap<object, Map<string, object>>();

/** The one handler of every `Mocker`. */
const mockerHandler: ProxyHandler<UnknownDict> = {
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
