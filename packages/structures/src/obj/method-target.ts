import type { Method } from '../keyed/keyed-state.js';

/** A function that calls `method` and has no properties of its own, which would pass for data. */
export function methodTarget(method: Method): object {
  // An arrow would fix `this`, and a `function` has a `prototype` that cannot be deleted.
  const target = {
    call(this: unknown, ...args: never[]): unknown {
      return method.apply(this, args);
    },
  }.call;
  for (const key of Reflect.ownKeys(target)) delete target[key as never];
  return target;
}
