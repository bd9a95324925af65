import type { Cursor } from './cursor.js';

/** Remembers where something next occurs, so that a text is searched for it once, not once for each record. */
export class NextMatch {
  readonly #find: (text: string, start: number) => number;
  /** Offsets in the whole input: of the match, or else of the end of what was searched. */
  #offset = -1;
  #isFound = true;

  /** `find` gives an index, or -1. */
  constructor(find: (text: string, start: number) => number) {
    this.#find = find;
  }

  /** The index of the first match from the cursor on, or `Infinity`. */
  from({ text, index, offset }: Cursor): number {
    const textStart = offset - index;
    const isStale = this.#isFound ? this.#offset < offset : this.#offset < textStart + text.length;
    if (isStale) {
      const found = this.#find(text, index);
      this.#isFound = found !== -1;
      this.#offset = textStart + (this.#isFound ? found : text.length);
    }
    return this.#isFound ? this.#offset - textStart : Infinity;
  }
}
