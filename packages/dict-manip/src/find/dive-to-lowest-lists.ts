import { isDict } from '../dict/is-dict.js';
import { isList } from '../dict/kinds.js';
import { enter, type Place } from '../dict/place.js';
import { soleKey } from './dive.js';

type LowestLists = Generator<unknown[], void, boolean | undefined>;

function* search(data: unknown, parent?: Place, key?: PropertyKey): LowestLists {
  if (isDict(data)) {
    const only = soleKey(data);
    if (only !== undefined) yield* search(data[only], enter(data, parent, key), only);
  } else if (isList(data)) {
    const place = enter(data, parent, key);
    const holdsLists = data.some(isList);
    if (!holdsLists && !(yield data)) return;
    const isSearched = holdsLists ? isList : isDict;
    for (const [index, item] of data.entries()) if (isSearched(item)) yield* search(item, place, index);
  }
}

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
