import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { entriesOf } from '../keyed/entries-of.js';
import type { Untyped } from '../keyed/keyed.js';
import { isToolName } from '../keyed/probes.js';
import { wrongArgument } from '../messages.js';
import { named, type Key } from '../properties.js';

/** A dict of nested stand-ins: each name with a dict of its members, or with a value to take its place. */
type ModulesByName = object;

/** The options of `new Mocker`. */
export interface MockerOptions {
  /** Members with real values. Default: none. */
  attributes?: object;
  /** Nested stand-ins: a list of names, or a dict of name to members. Default: none. */
  modules?: readonly string[] | ModulesByName;
}

/** The options of `Mocker.makeMockClass`. */
export interface MockClassOptions {
  /** Give an instance, and not the class. Default: `true`. */
  instance?: boolean;
  /** Members with real values, which the class and each instance have. Default: none. */
  attributes?: object;
  /** Nested stand-ins, which they have too: a list of names, or a dict of name to members. Default: none. */
  modules?: MockerOptions['modules'];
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

  constructor(options: MockerOptions = {}) {
    for (const [key, value] of membersOf(options)) setOwn(this, key, value);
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
    { instance = true, ...options }: MockClassOptions = {},
  ): Mocker | MockClass {
    const Class = mockClass(name, options);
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

  /**
   * Adds nested stand-ins, each given by its name or in a dict of name to members, and returns this one.
   *
   * @example
   * new Mocker().addMockModules('disk', { http: { port: 80 } }).http.port; // 80
   */
  addMockModules(...modules: (string | ModulesByName)[]): this {
    for (const [name, module] of modules.flatMap(modulesIn)) setOwn(this, name, module);
    return this;
  }
}

function membersOf({ attributes = {}, modules = [] }: MockerOptions): [Key, unknown][] {
  if (typeof modules !== 'object') throw wrongArgument('a list of names or a dict for modules', modules);
  return [...modulesIn(modules), ...entriesOf(attributes)];
}

function modulesIn(given: unknown): [Key, unknown][] {
  if (typeof given === 'string') return [[given, mockModule(given)]];
  if (Array.isArray(given)) return given.flatMap(modulesIn);
  if (!isDict(given)) throw wrongArgument("a module's name, or a dict of name to members", given);
  return Object.entries(given).map(([name, members]) => [
    name,
    members == null || isDict(members) ? mockModule(name, members ?? {}) : members,
  ]);
}

function mockClass(name: string, options: MockerOptions): MockClass {
  const attributes = membersOf(options);
  const Class = class extends Mocker {
    constructor() {
      super({ attributes });
    }
  };
  // An attribute such as `name` belongs to the instances alone.
  for (const [key, value] of attributes) if (!(key in Class)) setOwn(Class, key, value);
  return named(Class, name);
}

function mockModule(name: string, attributes?: object): Mocker {
  const Module = mockClass(name, { attributes });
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
    return isKnown || typeof key === 'symbol' || !takesStub(key)
      ? Reflect.get(target, key, receiver)
      : stubFor(target, key);
  },

  set(target, key, value, receiver) {
    if (key !== '__proto__') return Reflect.set(target, key, value, receiver);
    setOwn(target, key, value);
    return true;
  },
};

/**
 * `await` would wait for ever on a `then` that does nothing, such a `toJSON` would erase the object, and Jest
 * would take it for a matcher. `__esModule` keeps a compiled `import *` from copying only the own keys.
 */
function takesStub(key: string): boolean {
  return key === '__esModule' || !(key === 'then' || key === 'toJSON' || isToolName(key));
}

function stubFor(target: object, key: string): object {
  const stubs = stubsByTarget.get(target) ?? new Map<string, object>();
  // Not an arrow, so that it also stands for a class.
  const stub = stubs.get(key) ?? named(function () {}, key);
  stubsByTarget.set(target, stubs.set(key, stub));
  return stub;
}
