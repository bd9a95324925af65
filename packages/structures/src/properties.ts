import { wrongArgument } from './messages.js';

/** A string or symbol, as a Proxy trap receives it. */
export type Key = string | symbol;

/** A key in the form in which a Proxy trap receives it. */
export function toKey(key: PropertyKey): Key {
  return typeof key === 'symbol' ? key : String(key);
}

/**
 * Stores an own property. It differs from `setOwn` in passing over every inherited accessor, such as
 * `isHardened` and those of a subclass, and not only `__proto__`.
 */
export function put(object: object, key: PropertyKey, value: unknown): void {
  if (key in object && !Object.getOwnPropertyDescriptor(object, key)) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (object as Record<PropertyKey, unknown>)[key] = value;
  }
}

/**
 * The method or accessor that an object's classes define under a key. What every object inherits,
 * such as `constructor` and `toString`, is no member: those names are free for data.
 */
export function findMember(object: object, key: Key): PropertyDescriptor | undefined {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype || prototype === Object.prototype || key === 'constructor') return undefined;
  return Object.getOwnPropertyDescriptor(prototype, key) ?? findMember(prototype, key);
}

/** Gives a class or function the name that stack traces and `console.log` show, and returns it. */
export function named<T extends object>(classOrFunction: T, name: string): T {
  if (typeof name !== 'string') throw wrongArgument('a string for the name', name);
  return Object.defineProperty(classOrFunction, 'name', { value: name, configurable: true });
}
