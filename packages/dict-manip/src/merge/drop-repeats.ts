import { entriesOf } from '../dict/access.js';
import { isDict } from '../dict/is-dict.js';
import { isList } from '../dict/kinds.js';
import { enter, type Place } from '../walk/walk.js';

/**
 * Keeps the first of each group of deep-equal items. Dicts, lists, Maps, Sets, Dates and RegExps are
 * compared by content. Other objects may have hidden state, so each equals only itself.
 */
export function dropRepeats(items: unknown[], parent: Place, key: PropertyKey): unknown[] {
  // Equal values get one number, which keeps this linear where comparing pairs would be quadratic.
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): number => ids.get(value) ?? ids.set(value, ids.size).size - 1;

  const fingerprint = (value: unknown, outer: Place, name: PropertyKey): string => {
    if (value instanceof Date) return `D${+value}`;
    if (value instanceof RegExp) return `R${idOf(String(value))}`;
    const isSet = value instanceof Set;
    const kind = [isSet, value instanceof Map, isList(value), isDict(value)].indexOf(true);
    if (kind < 0) return String(idOf(value));
    const place = enter(value as object, outer, name);
    // A Set's items have no keys, and sorting makes their order as irrelevant as that of a dict's keys.
    const entries = isSet ? Array.from(value, (item) => ['', item] as const) : entriesOf(value as object);
    return `${kind}(${entries.map(([at, item]) => `${idOf(at)}:${fingerprint(item, place, at)}`).sort()})`;
  };

  const place = enter(items, parent, key);
  const seen = new Set<string>();
  return items.filter((item, index) => {
    const print = fingerprint(item, place, index);
    return !seen.has(print) && seen.add(print);
  });
}
