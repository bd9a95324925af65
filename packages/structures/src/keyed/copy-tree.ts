import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import type { KeyedState } from './keyed-state.js';
import type { Place } from './place.js';

/** The copy of each dict and list met so far, which keeps cycles and shared parts as they were. */
export type Copies = Map<unknown, unknown>;

/**
 * Copies the lists and dicts in a value that is to be stored at `place`. `blank` gives the state that
 * a dict is copied into, or `undefined` to keep that dict as it is.
 */
export function copyTree(
  value: unknown,
  place: Place,
  blank: (place: Place, dict: UnknownDict) => KeyedState | undefined,
  copies: Copies = new Map(),
): unknown {
  // A queue instead of recursion, so that no depth overflows the stack.
  const queue: (() => void)[] = [];

  function visit(source: unknown, at: Place): unknown {
    if (copies.has(source)) return copies.get(source);
    let copy = source;
    if (Array.isArray(source)) {
      const list = (copy = source.slice());
      queue.push(() => list.forEach((item, key) => (list[key] = visit(item, { parent: at, key }))));
    } else {
      const parent = isDict(source) && blank(at, source);
      if (!parent) return source;
      copy = parent.proxy;
      queue.push(() => {
        for (const [key, item] of Object.entries(source)) parent.store(key, visit(item, { parent, key }));
      });
    }
    copies.set(source, copy);
    return copy;
  }

  // A link back to an object that will hold the value stays a link.
  for (let above = place.parent; above; above = above.parent) copies.set(above.proxy, above.proxy);
  const result = visit(value, place);
  for (const fill of queue) fill();
  return result;
}
