import { hasKeyOrder } from '../../../core/key-order.js';
import { BACKSLASH, QUOTE, SPACE } from '../read/chars.js';

const FIRST_SURROGATE = 0xd800;

/**
 * Makes the fast path for the rows of a table: plain dicts whose values are all strings. It escapes each
 * key once, not once for each row. The function gives a row's line, or `undefined` for any other value.
 */
export function createTextRowWriter(): (record: unknown) => string | undefined {
  const keys: string[] = [];
  /** For each key, all that stands between the text of the previous value and that of its own. */
  const joints: string[] = [];

  return (record) => {
    if (typeof record !== 'object' || record === null) return undefined;
    if (Object.getPrototypeOf(record) !== Object.prototype || hasKeyOrder(record)) return undefined;
    let line = '';
    let index = 0;
    for (const key in record) {
      const value: unknown = record[key as keyof typeof record];
      // Within `for…in`, V8 makes this form of the check free.
      if (typeof value !== 'string' || !Object.prototype.hasOwnProperty.call(record, key)) return undefined;
      if (keys[index] !== key) {
        keys[index] = key;
        // `join` gives a flat string, which is quicker to copy than the result of `+`.
        joints[index] = [index === 0 ? '{' : '",', JSON.stringify(key), ':"'].join('');
      }
      line += joints[index++]! + (mayNeedEscapes(value) ? JSON.stringify(value).slice(1, -1) : value);
    }
    return index === 0 ? undefined : `${line}"}\n`;
  };
}

function mayNeedEscapes(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char < SPACE || char === QUOTE || char === BACKSLASH || char >= FIRST_SURROGATE) return true;
  }
  return false;
}
