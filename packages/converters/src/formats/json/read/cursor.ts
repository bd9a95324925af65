import type { Position } from '../../../core/convert-error.js';
import { CR, LF } from './chars.js';

/** A place in a text that arrives in pieces. It knows its line and column, and forgets what it has passed. */
export class Cursor {
  /** The part of the input that is at hand. */
  text = '';
  /** The place in `text`. Set it directly only to move within a line. */
  index = 0;
  line = 1;
  /** Whether `text` reaches the end of the input. */
  isFinal = false;
  /** Called at each line break, before it is passed. */
  onLineBreak: (() => void) | undefined;
  #forgotten = 0;
  #lineStart = 0;
  #afterCr = -1;

  /** The place in the whole input. */
  get offset(): number {
    return this.#forgotten + this.index;
  }

  get position(): Position {
    return { line: this.line, column: this.offset - this.#lineStart + 1 };
  }

  /** How many characters are at hand and not yet passed. */
  get remaining(): number {
    return this.text.length - this.index;
  }

  append(piece: string): void {
    // `join` gives a flat string, which is quicker to index than the result of `+`. But it copies.
    this.text = this.remaining === 0 ? piece : [this.text.slice(this.index), piece].join('');
    this.#forgotten += this.index;
    this.index = 0;
  }

  /** Moves forward over text that may hold line breaks. */
  skipTo(end: number): void {
    while (this.index < end) {
      const char = this.text.charCodeAt(this.index);
      if (char === LF || char === CR) this.passLineBreak(char);
      else this.index++;
    }
  }

  /** Moves over the CR or LF at the cursor. The pair CR LF counts once, even when a chunk ends between the two. */
  passLineBreak(char: number): void {
    if (char === CR || this.offset !== this.#afterCr) {
      this.onLineBreak?.();
      this.line++;
    }
    this.index++;
    this.#lineStart = this.offset;
    if (char === CR) this.#afterCr = this.offset;
  }
}
