const builtIns = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** True for a built-in or bound function, whose source says nothing about what it does. */
export function isNative(fn: object): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(fn));
}

/** The name of an object's class. It asks the prototype, because `constructor` may be one of the data's keys. */
export function className(value: object): string {
  return String(Object.getPrototypeOf(value)?.constructor?.name ?? '');
}

/**
 * The name of the built-in class that `value` is a direct instance of, in any realm, such as `'Map'`.
 * An instance of a subclass or of the user's class has none.
 */
export function builtInClass(value: object): string | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return 'Object';
  if (prototype === null) return undefined;
  if (!builtIns.has(prototype)) builtIns.set(prototype, builtInOwning(prototype));
  return builtIns.get(prototype);
}

function builtInOwning(prototype: object): string | undefined {
  if (prototype === Buffer.prototype) return 'Buffer';
  if (prototype === URL.prototype) return 'URL';
  const owner: unknown = prototype.constructor;
  return typeof owner === 'function' && owner.prototype === prototype && isNative(owner)
    ? owner.name
    : undefined;
}

/** Says what a value is, for a message: `'a function'`, `'an instance of Point'`. */
export function describeKind(value: unknown): string {
  if (typeof value !== 'object' || value === null) return `a ${typeof value}`;
  return `an instance of ${className(value) || 'an unnamed class'}`;
}
