const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;

// Where in a cell the finder stands.
const BEFORE_CELL = 0;
const IN_UNQUOTED = 1;
const IN_QUOTED = 2;
/** Just after a quote in a quoted cell, which closes the cell unless another follows. */
const AT_QUOTE = 3;
const AFTER_QUOTED = 4;

/** The row goes on in the next chunk. */
export const UNFINISHED = -1;
/** Text follows a closing quote. */
export const MALFORMED = -2;

/** Whether `String.prototype.trim` might drop the character. Most characters fail this at once. */
export function maybeSpace(char: number): boolean {
  return char <= SPACE || char >= 0xa0;
}

/** Finds where a row ends when quotes may hide line breaks. It keeps its place, so no text is read twice. */
export class RowEndFinder {
  readonly #delimiter: number;
  readonly #trim: boolean;
  #state = BEFORE_CELL;
  /** Whether the row holds a line break within quotes. */
  isMultiline = false;

  constructor(delimiter: string, trim: boolean) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#trim = trim;
  }

  get isInQuotes(): boolean {
    return this.#state === IN_QUOTED;
  }

  startRow(): void {
    this.#state = BEFORE_CELL;
    this.isMultiline = false;
  }

  /** The index of the line break that ends the row, or `UNFINISHED`, or `MALFORMED`. */
  find(text: string, start: number): number {
    const delimiter = this.#delimiter;
    let state = this.#state;
    for (let at = start; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (state === IN_QUOTED) {
        if (char === QUOTE) state = AT_QUOTE;
        else if (char === LF || char === CR) this.isMultiline = true;
      } else if (char === delimiter) {
        state = BEFORE_CELL;
      } else if (char === LF || char === CR) {
        return at;
      } else if (state === BEFORE_CELL) {
        if (char === QUOTE) state = IN_QUOTED;
        else if (!(this.#trim && maybeSpace(char) && text[at]!.trim() === '')) state = IN_UNQUOTED;
      } else if (state !== IN_UNQUOTED) {
        if (char === QUOTE && state === AT_QUOTE) state = IN_QUOTED;
        else if (this.#trim && (char === SPACE || char === TAB)) state = AFTER_QUOTED;
        else return MALFORMED;
      }
    }
    this.#state = state;
    return UNFINISHED;
  }
}
