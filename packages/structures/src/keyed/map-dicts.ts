import { isDict, type UnknownDict } from '@dictkit/dict-manip';
import type { Place } from './place.js';

/** The copy of each dict and list met so far, which keeps cycles and shared parts as they were. */
export type Copies = Map<unknown, unknown>;

/**
 * Replaces a dict, or each dict in a copy of a list, with what `convert` gives for it. `convert` must
 * note its result in `copies` before it goes deeper.
 */
export function mapDicts(
  value: unknown,
  copies: Copies,
  convert: (dict: UnknownDict, place?: Place) => unknown,
  place?: Place,
): unknown {
  if (copies.has(value)) return copies.get(value);
  if (!Array.isArray(value)) return isDict(value) ? convert(value, place) : value;
  const list: unknown[] = value.slice();
  copies.set(value, list);
  list.forEach((item, key) => (list[key] = mapDicts(item, copies, convert, { parent: place, key })));
  return list;
}
