import { MORE, SPACE, type Reading } from '../read/chars.js';
import { readScalar } from '../read/read-token.js';
import type { Scanner } from '../read/scanner.js';

// Python's `pprint` and the Mongo shell put a long string on several lines, each in quotes of its own. They cut text
// after a space or a line break, and bytes anywhere.

/** A double quote counts only before an apostrophe, as they use it. Otherwise a comma is more likely missing. */
const NEXT_PIECE = /(?: \+)?\r?\n *(?=b?(?:(')|(")[^"\n]*'))/y;
const UNDECIDED = /(?: \+?)?\r?(?:\n *b?(?:"[^"\n]*)?)?$/y;
const BYTES_PREFIX = 0x62;

/** Whether a string whose token starts with `char` may be followed by another piece. */
export function mayGoOn(piece: string, char: number): boolean {
  if (piece === '') return false;
  const last = piece.charCodeAt(piece.length - 1);
  return char === BYTES_PREFIX || last <= SPACE || (last >= 0x85 && /[\s\x85]/.test(piece.at(-1)!));
}

/** Reads the pieces that follow `first`, for which `mayGoOn` holds, and gives the whole. */
export function* readWrappedString(scanner: Scanner, first: string): Reading<string> {
  for (let text = first; ;) {
    NEXT_PIECE.lastIndex = UNDECIDED.lastIndex = scanner.index;
    const match = NEXT_PIECE.exec(scanner.text);
    if (match === null && !scanner.isFinal && UNDECIDED.test(scanner.text)) {
      yield;
      continue;
    }
    if (match === null || !scanner.isQuote((match[1] ?? match[2]!).charCodeAt(0))) return text;
    scanner.skipTo(NEXT_PIECE.lastIndex);
    scanner.tolerate('a string in several pieces');
    const char = scanner.text.charCodeAt(scanner.index);
    let piece;
    while ((piece = readScalar(scanner, char)) === MORE) yield;
    text += piece as string;
    if (!mayGoOn(piece as string, char)) return text;
  }
}
