/** What the language gives a function or its prototype, which a copy has of its own. */
const BUILT_IN: readonly PropertyKey[] = ['name', 'length', 'prototype', 'arguments', 'caller'];

/**
 * Gives `target` its own copy of each data property that `source` has or inherits. Methods and
 * accessors are left to inheritance.
 */
export function copyData(source: object, target: object, copy: (value: unknown) => unknown): void {
  const passed = new Set<PropertyKey>(typeof source === 'function' ? BUILT_IN : []);
  for (const owner of ownersOf(source)) {
    for (const key of Reflect.ownKeys(owner)) {
      if (passed.has(key)) continue;
      passed.add(key);
      const descriptor = Object.getOwnPropertyDescriptor(owner, key)!;
      if (!('value' in descriptor) || typeof descriptor.value === 'function') continue;
      Object.defineProperty(target, key, { ...descriptor, value: copy(descriptor.value) });
    }
  }
}

/** An object and those that it inherits from, short of the language's own. */
function ownersOf(object: object | null): object[] {
  if (!object || object === Function.prototype || object === Object.prototype) return [];
  return [object, ...ownersOf(Object.getPrototypeOf(object))];
}
