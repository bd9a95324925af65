import { objStateOf, type ObjState } from './obj-state.js';

/** Fixes the keys of an `Obj` and of every `Obj` beneath it. */
export function harden(root: ObjState): void {
  // A set goes on to the items that are added while it is iterated, and takes a cycle only once.
  const reached = new Set<unknown>([root.proxy]);
  for (const value of reached) {
    const state = objStateOf(value);
    if (state) state.hardened = true;
    if (state || Array.isArray(value)) for (const item of Object.values(value as object)) reached.add(item);
  }
}
