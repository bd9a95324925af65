/** A dict whose keys and values are not known to the compiler. */
export type UnknownDict = Record<PropertyKey, unknown>;

const DICT_BRAND = /* @__PURE__ */ Symbol.for('dictkit.dict');

/** The `Object.prototype` of any realm, such as an iframe or a test runner's sandbox. */
export function isRootPrototype(prototype: object): boolean {
  return Object.hasOwn(prototype, 'isPrototypeOf');
}

/** `process.env` has a prototype of its own, though no class. */
export function isEnvironment(value: object): boolean {
  return value === globalThis.process?.env;
}

/**
 * Tells whether a value is a dict: a plain object, an `Obj`, a `DictObject` or `process.env`.
 *
 * @example
 * isDict({ a: 1 }); // true
 * isDict(new Map()); // false
 */
export function isDict(value: unknown): value is UnknownDict {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    DICT_BRAND in prototype ||
    isRootPrototype(prototype) ||
    isEnvironment(value)
  );
}
