import { isDict } from '@dictkit/dict-manip';
import { wrongArgument } from '../messages.js';
import { toKey, type Key } from '../properties.js';

/** A dict, a `Map` or an iterable of `[key, value]` pairs. */
export type DictSource = object;

/** The pairs of a source, with keys as a Proxy trap would receive them. */
export function entriesOf(source: DictSource): [Key, unknown][] {
  if (isDict(source)) return Object.entries(source);
  // What cannot be iterated is refused as one bad pair.
  const pairs = Symbol.iterator in Object(source) ? [...(source as Iterable<unknown>)] : [source];
  return pairs.map((pair) => {
    if (!Array.isArray(pair) || pair.length !== 2 || Object(pair[0]) === pair[0]) {
      throw wrongArgument('a dict or [key, value] pairs', pair);
    }
    return [toKey(pair[0]), pair[1]];
  });
}

/** The pairs of what `fromDict` was given: a dict, a `Map`, or another record, such as a database row. */
export function recordEntries(record: unknown): [Key, unknown][] {
  if (Array.isArray(record)) throw new TypeError('Expected one dict, but got a list. Convert each item.');
  if (typeof record !== 'object' || record === null) throw wrongArgument('a dict', record);
  return record instanceof Map ? entriesOf(record) : Object.entries(record);
}
