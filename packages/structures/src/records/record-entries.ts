import { entriesOf } from '../keyed/entries-of.js';
import type { Key } from '../keyed/place.js';
import { wrongArgument } from '../keyed/wrong-argument.js';

/** The pairs of what `fromDict` was given: a dict, a `Map`, or another record, such as a database row. */
export function recordEntries(record: unknown): [Key, unknown][] {
  if (Array.isArray(record)) throw new TypeError('Expected one dict, but got a list. Convert each item.');
  if (typeof record !== 'object' || record === null) throw wrongArgument('a dict', record);
  return record instanceof Map ? entriesOf(record) : Object.entries(record);
}
