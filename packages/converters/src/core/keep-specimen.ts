const specimens = /* @__PURE__ */ new Map<() => unknown, unknown>();

/**
 * Calls `make` once, and keeps its idle parser for good. When a full garbage collection finds no instance of a
 * class, V8 drops the code that it optimised for it, and the next call would run at half speed while that is
 * compiled again. A specimen holds no user's data.
 */
export function keepSpecimen(make: () => unknown): void {
  if (!specimens.has(make)) specimens.set(make, make());
}
