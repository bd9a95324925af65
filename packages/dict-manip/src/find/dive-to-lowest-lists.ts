import { isList } from '../dict/kinds.js';
import type { Place } from '../walk/walk.js';
import { dive } from './dive.js';

/**
 * Yields the lists that contain no list. It enters one-key dicts at the top and, in a list that holds
 * lists, only those lists. Answer a list with `next(true)` to search its dicts too.
 *
 * @example
 * [...diveToLowestLists({ grid: [[1, 2], [[3]]] })]; // [[1, 2], [3]]
 */
export function diveToLowestLists(data: unknown): Generator<unknown[], void, boolean | undefined> {
  return search(data);
}

function* search(
  data: unknown,
  parent?: Place,
  key?: PropertyKey,
): Generator<unknown[], void, boolean | undefined> {
  for (const place of dive(data, isList, parent, key)) {
    const list = place.container as unknown[];
    const holdsLists = list.some(isList);
    if (!holdsLists && !(yield list)) return;
    for (const [index, item] of list.entries()) {
      if (!holdsLists || isList(item)) yield* search(item, place, index);
    }
  }
}
