import { ConvertError } from './convert-error.js';

/** V8 keeps strings past 128 kB in a space of their own, where making and encoding them takes twice as long. */
export const PIECE_LENGTH = 32_768;

/** Just below V8's longest string, which leaves room for what a writer puts around a value. */
const MAX_TEXT_LENGTH = 500_000_000;
const TOO_LONG =
  'The text of one value is longer than a string can be. Write it without indentation, or in parts.';

/** Gathers short texts into pieces. A text that grows by `+=` costs dozens of bytes for each part, until it is read. */
export class TextPieces {
  #parts: string[] = [];
  #length = 0;

  get isFull(): boolean {
    return this.#length >= PIECE_LENGTH;
  }

  add(text: string): void {
    this.#parts.push(text);
    this.#length += text.length;
  }

  take(): string {
    const piece = this.#parts.join('');
    this.#parts = [];
    this.#length = 0;
    return piece;
  }
}

/** The whole text of some pieces. */
export function joinPieces(pieces: Iterable<string>): string {
  let text = '';
  for (const piece of pieces) {
    if (text.length + piece.length > MAX_TEXT_LENGTH) throw new ConvertError('LIMIT', TOO_LONG);
    text += piece;
  }
  return text;
}

/** The same pieces, the last with a line end. A short text is thus given whole, or not at all. */
export function* withLineEnd(pieces: Iterable<string>): Generator<string> {
  let held = '';
  for (const piece of pieces) {
    if (held.length < PIECE_LENGTH) held += piece;
    else {
      yield held;
      held = piece;
    }
  }
  yield `${held}\n`;
}
