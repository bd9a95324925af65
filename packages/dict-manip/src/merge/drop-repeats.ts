import { entriesOf } from '../dict/access.js';
import { isBranch, kindOf } from '../dict/kinds.js';
import { enter, type Trail } from '../walk/walk.js';

/**
 * Keeps the first of each group of deep-equal items. Dicts, lists, Maps, Sets, Dates and RegExps are
 * compared by content. Other objects may have hidden state, so each equals only itself.
 */
export function dropRepeats(items: unknown[], parent: Trail, key: PropertyKey): unknown[] {
  // Equal values get one number, which keeps this linear where comparing pairs would be quadratic.
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): number => ids.get(value) ?? ids.set(value, ids.size).size - 1;

  const fingerprint = (value: unknown, outer: Trail, name: PropertyKey): string => {
    if (value instanceof Date) return `D${+value}`;
    if (value instanceof RegExp) return `R${idOf(String(value))}`;
    const isSet = value instanceof Set;
    if (!isSet && !(value instanceof Map) && !isBranch(value)) return String(idOf(value));
    const kind = isSet ? 'Set' : value instanceof Map ? 'Map' : kindOf(value);
    const trail = enter(value, outer, name);
    // A Set's items have no keys, and sorting makes their order as irrelevant as that of a dict's keys.
    const entries = isSet ? Array.from(value, (item) => ['', item] as const) : entriesOf(value);
    return `${kind}(${entries.map(([at, item]) => `${idOf(at)}:${fingerprint(item, trail, at)}`).sort()})`;
  };

  const trail = enter(items, parent, key);
  const seen = new Set<string>();
  return items.filter((item, index) => {
    const print = fingerprint(item, trail, index);
    return !seen.has(print) && seen.add(print);
  });
}
