import { keysOf } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isList } from '../dict/kinds.js';
import { enter, type Place } from '../dict/place.js';

/** The key of a dict that has exactly one. Such a dict only wraps its value. */
export function soleKey(value: unknown): PropertyKey | undefined {
  const keys = isDict(value) ? keysOf(value) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

/** Yields the values that `isWanted` accepts, searching through lists and one-key dicts. */
export function* dive<Wanted>(
  data: unknown,
  isWanted: (value: unknown) => value is Wanted,
  parent?: Place,
  key?: PropertyKey,
): Generator<Wanted, void, undefined> {
  if (isWanted(data)) {
    yield data;
  } else if (isList(data)) {
    const place = enter(data, parent, key);
    for (const [index, item] of data.entries()) yield* dive(item, isWanted, place, index);
  } else if (isDict(data)) {
    const only = soleKey(data);
    if (only !== undefined) yield* dive(data[only], isWanted, enter(data, parent, key), only);
  }
}
