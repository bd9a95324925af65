import { isDict, setOwn, type UnknownDict } from '@dictkit/dict-manip';
import { hasKeyOrder, keysInOrder, setKeyOrder } from '../../../core/key-order.js';
import type { Warn } from '../../../core/warnings.js';

const MESSAGE = 'XML has no form for a list inside a list, so its values were written as "item" elements.';

const isContainer = (value: unknown): value is object => Array.isArray(value) || isDict(value);

function shallowCopy(container: object): object {
  if (Array.isArray(container)) return [...container];
  const copy = { ...container };
  if (hasKeyOrder(container)) setKeyOrder(copy, keysInOrder(container));
  return copy;
}

/**
 * Gives a copy in which each list inside a list is `{ item: list }`, which XML can hold. A value that
 * is itself a list counts as inside one, since only a row can be that. It keeps its own stack, so that
 * any depth will do.
 *
 * @example
 * wrapInnerLists({ line: [[1, 2]] }, warn); // { line: [{ item: [1, 2] }] }
 */
export function wrapInnerLists(value: unknown, warn: Warn): unknown {
  if (!isContainer(value) || (isDict(value) && !Object.values(value).some(isContainer))) return value;
  const top = [value];
  // A value that contains itself is copied once, and is left for the writer to refuse.
  const copies = new Map<object, object>([[top, top]]);
  for (const parent of copies.values()) {
    for (const [key, child] of Object.entries(parent)) {
      if (!isContainer(child)) continue;
      if (!copies.has(child)) copies.set(child, shallowCopy(child));
      const copy = copies.get(child);
      const isInner = Array.isArray(child) && Array.isArray(parent);
      if (isInner) warn('INNER_LIST_WRAPPED', MESSAGE);
      setOwn(parent as UnknownDict, key, isInner ? { item: copy } : copy);
    }
  }
  return top[0];
}
