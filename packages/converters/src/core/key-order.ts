// A JavaScript object lists keys such as `2019` first and in rising order, wherever they stood in the file.

import { isDict } from '@dictkit/dict-manip';
import type { RecordWriter } from './records.js';

const KEY_ORDER = /* @__PURE__ */ Symbol.for('dictkit.keyOrder');

type Ordered = { [KEY_ORDER]?: readonly string[] };

/** Whether an object may list this key out of its turn. */
export function mayJumpAhead(key: string): boolean {
  const first = key.charCodeAt(0);
  return first <= 0x39 && first >= 0x30 && /^\d+$/.test(key);
}

/** Records the order of a dict's keys, unless the dict keeps it by itself. `keys` may have others, but no repeats. */
export function setKeyOrder(dict: object, keys: readonly string[]): void {
  if (!keys.some(mayJumpAhead)) return;
  const own = Object.keys(dict);
  if (!hasKeyOrder(dict) && own.length === keys.length && own.every((key, at) => key === keys[at])) return;
  Object.defineProperty(dict, KEY_ORDER, { value: keys, configurable: true });
}

export function hasKeyOrder(dict: object): boolean {
  return KEY_ORDER in dict;
}

/**
 * A dict's keys in the order of the file that it was read from, where `Object.keys` puts those such as `2019`
 * first. Sources record that order, and so does `parseJson` with `keyOrder: true`. A copy of the dict loses it.
 *
 * @example
 * keysInOrder(parseJson('{"city": "Oslo", "2019": 7}', { keyOrder: true })); // ['city', '2019']
 */
export function keysInOrder(dict: object): string[] {
  const own = Object.keys(dict);
  if (!hasKeyOrder(dict)) return own;
  // The dict may have gained or lost keys since.
  const kept = (dict as Ordered)[KEY_ORDER]!.filter((key) => Object.hasOwn(dict, key));
  return kept.length === own.length ? kept : [...new Set([...kept, ...own])];
}

/** Sees to it that the keys of each row are written in the order of `columns`. */
export function inOrder(columns: readonly string[] | undefined, writer: RecordWriter): RecordWriter {
  if (!columns?.some(mayJumpAhead)) return writer;
  return {
    write(record) {
      if (isDict(record)) setKeyOrder(record, columns);
      return writer.write(record);
    },
    end: () => writer.end(),
  };
}
