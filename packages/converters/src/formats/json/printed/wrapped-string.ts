import { MORE, SPACE, type Reading } from '../read/chars.js';
import { readString } from '../read/read-string.js';
import type { Scanner } from '../read/scanner.js';

/** A double quote counts only before an apostrophe, as Python and Node use it. Otherwise a comma is more likely missing. */
const NEXT_PIECE = /(?: \+)?\r?\n *(?='|"[^"\n]*')/y;
const UNDECIDED = /(?: \+?)?\r?(?:\n *(?:"[^"\n]*)?)?$/y;

export function mayGoOn(piece: string): boolean {
  return piece !== '' && piece.charCodeAt(piece.length - 1) <= SPACE;
}

/**
 * Reads the rest of a long string that starts with `first`. Python's `pprint` and the Mongo shell cut one after a
 * space or a line break, and put each piece on a line of its own.
 */
export function* readWrappedString(scanner: Scanner, first: string): Reading<string> {
  let text = first;
  for (let piece = first; mayGoOn(piece);) {
    NEXT_PIECE.lastIndex = UNDECIDED.lastIndex = scanner.index;
    if (NEXT_PIECE.test(scanner.text)) {
      if (!scanner.isQuote(scanner.text.charCodeAt(NEXT_PIECE.lastIndex))) break;
      scanner.skipTo(NEXT_PIECE.lastIndex);
      scanner.tolerate('a string in several pieces');
      let next;
      while ((next = readString(scanner, scanner.index)) === MORE) yield;
      text += piece = next;
    } else if (!scanner.isFinal && UNDECIDED.test(scanner.text)) yield;
    else break;
  }
  return text;
}
