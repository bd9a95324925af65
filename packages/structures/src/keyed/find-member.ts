import type { Key } from './place.js';

/**
 * The method or accessor that an object's classes define under a key. What every object inherits,
 * such as `constructor` and `toString`, is no member: those names are free for data.
 */
export function findMember(object: object, key: Key): PropertyDescriptor | undefined {
  if (key === 'constructor' || !(key in object)) return undefined;
  while ((object = Object.getPrototypeOf(object)) && object !== Object.prototype) {
    const member = Object.getOwnPropertyDescriptor(object, key);
    if (member) return member;
  }
  return undefined;
}
