import { isBranch, isList } from '../dict/kinds.js';
import { dive, enter, type Trail } from '../walk/walk.js';

/**
 * Yields the lists that contain no list. It enters one-key dicts at the top and, in a list that holds
 * lists, only those lists. Answer a list with `next(true)` to search its dicts too.
 *
 * @example
 * [...diveToLowestLists({ grid: [[1, 2], [[3]]] })]; // [[1, 2], [3]]
 */
export function diveToLowestLists(data: unknown): Generator<unknown[], void, boolean | undefined> {
  return search(enter(data));
}

function* search(start: Trail): Generator<unknown[], void, boolean | undefined> {
  for (const trail of dive(start, isList)) {
    const list = trail.value as unknown[];
    const holdsLists = list.some(isList);
    if (!holdsLists && !(yield list)) return;
    for (const [index, item] of list.entries()) {
      if (holdsLists ? isList(item) : isBranch(item)) yield* search(enter(item, trail, index));
    }
  }
}
