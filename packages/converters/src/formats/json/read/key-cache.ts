import { COLON, MORE, type More } from './chars.js';
import { readKey } from './read-token.js';
import type { Scanner } from './scanner.js';

const SLOTS = 256;
const SLOTS_PER_LEVEL = 32;

/**
 * Reads keys. Rows repeat theirs, so it first tries the key that last stood at the same place in a dict.
 * That saves scanning it, and V8 finds a property much faster by a string that it has seen before.
 */
export class KeyCache {
  readonly #scanner: Scanner;
  readonly #slots: ({ source: string; key: string } | undefined)[] = [];

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Reads the key that starts with `char`. It follows `position` others in a dict that is `depth` levels deep. */
  read(char: number, depth: number, position: number): string | More {
    const scanner = this.#scanner;
    const { text, index, line } = scanner;
    const slot = (depth * SLOTS_PER_LEVEL + position) % SLOTS;
    const last = this.#slots[slot];
    if (last !== undefined) {
      const end = index + last.source.length;
      if (end < text.length && text.charCodeAt(end) === COLON && text.slice(index, end) === last.source) {
        scanner.index = end;
        return last.key;
      }
    }
    const key = readKey(scanner, char);
    if (key !== MORE && scanner.line === line)
      this.#slots[slot] = { source: text.slice(index, scanner.index), key };
    return key;
  }
}
