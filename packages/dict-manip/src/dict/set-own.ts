import type { UnknownDict } from './is-dict.js';

/**
 * Stores a value as a dict's own property, whatever the key. Unlike `dict[key] = value`, it never
 * changes a prototype.
 *
 * @example
 * const dict = {};
 * setOwn(dict, '__proto__', 1);
 * Object.keys(dict); // ['__proto__']
 */
export function setOwn(dict: object, key: PropertyKey, value: unknown): void {
  // `__proto__` is the only setter that a dict inherits, and an object used as a key may spell it.
  // An Obj inherits no key at all, so it always takes the assignment.
  if ((key === '__proto__' || typeof key === 'object') && key in dict) defineOwn(dict, key, value);
  else (dict as UnknownDict)[key] = value;
}

/** Assigns to an own property, or creates one without running any inherited setter. */
export function defineOwn(target: object, key: PropertyKey, value: unknown): void {
  if (Object.hasOwn(target, key)) (target as UnknownDict)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}
