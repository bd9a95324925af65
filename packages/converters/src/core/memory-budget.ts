// What a text costs in V8's heap once it is read whole and while it is written. That depends on how many values it
// has more than on its size, so each character that may start one counts for the value.

/** The text, its values, and the output of one long value, at two bytes a character. */
export const BYTES_PER_CHARACTER = 6;
const EXTRA_BYTES: Readonly<Record<string, number>> = { '{': 64, '[(<=:': 40, ',;&>\n': 12 };
/** Keys that recur are shared, but one that is new, such as an id, costs this much. */
const NEW_KEY_BYTES = 256;
const MOST_PER_CHARACTER = 128;
const KEY_HASH_BITS = 25;

const SPACE = 0x20;
const COLON = 0x3a;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;

/** Whether what stands between two of those characters is likely to be a key or a tag. */
function isKeyBetween(before: number, after: number): boolean {
  return after === GREATER_THAN
    ? before === LESS_THAN
    : after === EQUALS || (after === COLON && before !== COLON);
}

function estimate(input: string | Uint8Array): number {
  const extra = new Uint8Array(0x10000);
  for (const [characters, bytes] of Object.entries(EXTRA_BYTES))
    for (const character of characters) extra[character.charCodeAt(0)] = bytes;
  const seenKeys = new Uint8Array(2 ** KEY_HASH_BITS);
  let total = input.length * BYTES_PER_CHARACTER;
  let before = 0;
  let hash = 0;
  for (let at = 0; at < input.length; at++) {
    const code = typeof input === 'string' ? input.charCodeAt(at) : input[at]!;
    if (extra[code] === 0) {
      hash = code === SPACE && before === EQUALS ? 0 : Math.imul(hash ^ code, 0x9e3779b1);
      continue;
    }
    total += extra[code]!;
    const slot = hash >>> (32 - KEY_HASH_BITS);
    if (isKeyBetween(before, code) && seenKeys[slot] === 0) {
      seenKeys[slot] = 1;
      total += NEW_KEY_BYTES;
    }
    before = code;
    hash = 0;
  }
  return total;
}

/** The longest record that is sure to fit in this much memory, whatever it holds. */
export function recordCharsIn(maxMemoryBytes: number): number {
  return Math.max(Math.floor(maxMemoryBytes / 48), 1);
}

/** What is left of `maxMemoryBytes` for the inputs that one call holds whole. */
export class MemoryBudget {
  #left: number;

  /** `copies` is how many times the values are in memory at once. */
  constructor(bytes: number, copies = 1) {
    this.#left = bytes / copies;
  }

  /** Counts a text whose reader needs `factor` times what that of JSON does, and tells whether it fits. */
  takeText(input: string | Uint8Array, factor = 1): boolean {
    const most = input.length * MOST_PER_CHARACTER * factor;
    // A small text is not worth a closer look.
    return this.#take(most <= this.#left / 100 ? most : estimate(input) * factor);
  }

  /** Counts the rows of a table, which has few of the characters that show what a text will cost. */
  takeRows(rows: readonly unknown[]): boolean {
    if (this.#left === Infinity) return true;
    let bytes = 0;
    for (const row of rows) {
      bytes += 64;
      for (const cell of Object.values(row as object))
        bytes += 48 + (typeof cell === 'string' ? 2 * cell.length : 0);
    }
    return this.#take(bytes);
  }

  #take(bytes: number): boolean {
    return (this.#left -= bytes) >= 0;
  }
}
