/** What the language gives a function or its prototype, which a copy has of its own. */
const BUILT_IN: readonly PropertyKey[] = ['name', 'length', 'prototype', 'arguments', 'caller'];

/**
 * Gives `target` its own copy of each data property that `source` has or inherits. Methods and
 * accessors are left to inheritance.
 */
export function copyData(source: object, target: object, copy: (value: unknown) => unknown): void {
  const passed = new Set<PropertyKey>(typeof source === 'function' ? BUILT_IN : []);
  let owner: object | null = source;
  for (
    ;
    owner && owner !== Function.prototype && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      if (passed.has(key)) continue;
      passed.add(key);
      const descriptor = Object.getOwnPropertyDescriptor(owner, key)!;
      if (!('value' in descriptor) || typeof descriptor.value === 'function') continue;
      Object.defineProperty(target, key, { ...descriptor, value: copy(descriptor.value) });
    }
  }
}
