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
