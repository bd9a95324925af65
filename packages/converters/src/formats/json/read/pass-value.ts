import type { DocumentVisitor } from '../../../core/document-visitor.js';
import { startsSet } from '../printed/collections.js';
import {
  BACKSLASH,
  CLOSE_DICT,
  CLOSE_LIST,
  CLOSE_TUPLE,
  closerOf,
  COLON,
  END,
  MORE,
  type Reading,
} from './chars.js';
import { opensList } from './read-document.js';
import { readKey } from './read-token.js';
import { close, cutOff, open, passComma } from './read-value.js';
import type { RecordReader } from './record-reader.js';
import type { Scanner } from './scanner.js';

/** A list or dict that is longer than this may be taken apart, and is then never whole in memory. */
const WHOLE_LENGTH = 32_768;

/**
 * Goes through the list or dict at the cursor, which stands inside `depth` others. `readEntry` is given each index or
 * key, with the cursor at its value, and must read past that.
 */
export function* readEntries(
  scanner: Scanner,
  depth: number,
  readEntry: (key: string | number) => Reading,
): Reading {
  const container = open(scanner, scanner.lastToken, depth);
  for (let index = 0; ; index++) {
    let char;
    while ((char = scanner.peek()) === MORE) yield;
    if (char === container.closer) return close(scanner, index > 0);
    let key: string | number = index;
    if (container.closer === CLOSE_DICT && char !== END) {
      let name;
      while ((name = readKey(scanner, char)) === MORE) yield;
      key = name;
      while ((char = scanner.peek()) === MORE) yield;
      if (char === END) throw cutOff(scanner, container);
      if (char !== COLON) throw scanner.unexpected('":" after the key');
      scanner.index++;
      while ((char = scanner.peek()) === MORE) yield;
    }
    if (char === END) throw cutOff(scanner, container);
    yield* readEntry(key);

    while ((char = scanner.peek()) === MORE) yield;
    if (char === container.closer) return close(scanner, false);
    passComma(scanner, char, container);
  }
}

/** Whether the bracket at the cursor seems to close soon. A comment may mislead it, which only costs time. */
function closesSoon(scanner: Scanner): boolean {
  const { text, index: start } = scanner;
  const end = Math.min(text.length, start + WHOLE_LENGTH);
  let depth = 0;
  let quote: number | undefined;
  for (let index = start; index < end; index++) {
    const char = text.charCodeAt(index);
    if (quote !== undefined) {
      if (char === BACKSLASH) index++;
      else if (char === quote) quote = undefined;
    } else if (scanner.isQuote(char)) quote = char;
    else if (closerOf(char) !== undefined) depth++;
    else if ((char === CLOSE_DICT || char === CLOSE_LIST || char === CLOSE_TUPLE) && --depth === 0)
      return true;
  }
  return false;
}

/** Waits until it is known whether the value at the cursor is too long to be read whole. */
function* isLong(reader: RecordReader): Reading<boolean> {
  const { scanner } = reader;
  if (closerOf(scanner.lastToken) === undefined) return false;
  while (!closesSoon(scanner)) {
    if (scanner.remaining >= WHOLE_LENGTH || reader.wouldOverflow(0)) return !(yield* startsSet(scanner));
    if (scanner.isFinal) return false;
    yield;
  }
  return false;
}

/** Reads past the value at the cursor in bounded memory, and tells `visitor` of it. */
export function* passValue(reader: RecordReader, depth: number, visitor?: DocumentVisitor): Reading {
  const { scanner, native } = reader;
  let value = native.readBrackets(depth, true);
  if (value !== undefined || !(yield* isLong(reader))) {
    value ??= native.readBrackets(depth, true) ?? (yield* reader.read(depth));
    visitor?.value(value);
  } else if (opensList(scanner.lastToken)) {
    visitor?.openList();
    yield* readEntries(scanner, depth, () => passValue(reader, depth + 1, visitor));
    visitor?.closeList();
  } else {
    let isEmpty = true;
    yield* readEntries(scanner, depth, function* (key) {
      isEmpty = false;
      visitor?.enter(key as string);
      yield* passValue(reader, depth + 1, visitor);
      visitor?.leave();
    });
    visitor?.dict(isEmpty);
  }
}
