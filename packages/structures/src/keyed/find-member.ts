import type { Key } from './place.js';

/**
 * The method or accessor that an object's classes define under a key. What every object inherits,
 * such as `constructor` and `toString`, is no member: those names are free for data.
 */
export function findMember(object: object, key: Key): PropertyDescriptor | undefined {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype || prototype === Object.prototype || key === 'constructor') return undefined;
  return Object.getOwnPropertyDescriptor(prototype, key) ?? findMember(prototype, key);
}
