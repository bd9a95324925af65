import { isDict, setOwn } from '@dictkit/dict-manip';
import { ExactNumber } from '../../../core/exact-number.js';
import type { JsonValue } from '../../../core/json-value.js';
import { mayJumpAhead, setKeyOrder } from '../../../core/key-order.js';
import { quote } from '../../../core/quote.js';
import type { Scanner } from './scanner.js';

/** A dict that is being read. */
export interface OpenDict {
  value: Record<string, JsonValue>;
  /** Its keys in the order of the text, once it has one that may jump ahead. */
  order: string[] | undefined;
}

/** Stores a key that stood on `line`. A repeated one keeps its first place and its last value. */
export function addEntry(dict: OpenDict, key: string, item: JsonValue, scanner: Scanner, line: number): void {
  const { value } = dict;
  if (!Object.prototype.hasOwnProperty.call(value, key)) {
    if (dict.order === undefined && mayJumpAhead(key)) {
      dict.order = Object.keys(value);
      keepSparse(value);
    }
    dict.order?.push(key);
  } else if (!isSame(value[key], item)) {
    scanner.context.warn(
      'REPEATED_KEY',
      () =>
        `The key ${quote(key)} has different values in one dict, and only the last was kept. Rename one to keep both.`,
      line,
    );
  }
  setOwn(value, key, item);
}

/** Given the key `900`, V8 would make room for every number below it, unless the object has had a far larger one. */
function keepSparse(dict: Record<number, unknown>): void {
  dict[2 ** 30] = 0;
  delete dict[2 ** 30];
}

/** Ends a dict, and gives it. */
export function closeDict({ value, order }: OpenDict, scanner: Scanner): JsonValue {
  // A list that has grown has room to spare, which its copy has not.
  if (order !== undefined && scanner.keyOrder) setKeyOrder(value, order.slice());
  return value;
}

/** Compares two values at every depth, with a stack of its own. */
function isSame(first: unknown, second: unknown): boolean {
  const pairs = [[first, second]];
  for (let pair; (pair = pairs.pop());) {
    const [a, b] = pair;
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false;
      a.forEach((item, at) => pairs.push([item, b[at]]));
    } else if (isDict(a) && isDict(b)) {
      const keys = Object.keys(a);
      if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key))) return false;
      for (const key of keys) pairs.push([a[key], b[key]]);
    } else if (a instanceof ExactNumber && b instanceof ExactNumber) {
      if (a.toString() !== b.toString()) return false;
    } else if (!Object.is(a, b)) return false;
  }
  return true;
}
