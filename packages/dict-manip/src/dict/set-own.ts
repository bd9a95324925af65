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
  // `__proto__` is the only setter that a dict inherits. An Obj inherits none, and takes the assignment.
  if (key === '__proto__' && key in dict && !Object.hasOwn(dict, key)) {
    Object.defineProperty(dict, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (dict as UnknownDict)[key] = value;
  }
}
