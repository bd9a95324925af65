import { entriesOf } from '../dict/access.js';
import { isBranch, isList } from '../dict/kinds.js';
import { enter, type Place } from '../walk/walk.js';

/** Yields the place of each container that `isWanted` accepts, searching lists and one-key dicts. */
export function* dive(
  data: unknown,
  isWanted: (value: unknown) => value is object,
  parent?: Place,
  key?: PropertyKey,
): Generator<Place, void, undefined> {
  if (isWanted(data)) {
    yield enter(data, parent, key);
  } else if (isBranch(data)) {
    const entries = isList(data) ? [...data.entries()] : entriesOf(data);
    const place = enter(data, parent, key);
    if (!isList(data) && entries.length !== 1) return;
    for (const [name, value] of entries) yield* dive(value, isWanted, place, name);
  }
}
