import type { Method } from '../keyed/keyed-state.js';

/** A function that calls `method` and has no properties of its own, which would pass for data. */
export function methodTarget(method: Method, prototype: object): object {
  // An arrow would fix `this`, and a `function` has a `prototype` that cannot be deleted.
  const target: { name?: string; length?: number; apply: unknown } = {
    call(this: unknown, ...args: never[]): unknown {
      return method.call(this, ...args);
    },
  }.call;
  // The prototype changes first, which is far quicker than after a `delete`.
  Object.setPrototypeOf(target, prototype);
  delete target.name;
  delete target.length;
  return target;
}
