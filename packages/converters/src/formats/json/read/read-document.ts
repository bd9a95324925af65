import { ConvertError } from '../../../core/convert-error.js';
import type { JsonValue } from '../../../core/json-value.js';
import { say, setting } from '../../../core/message.js';
import type { Emit } from '../../../core/records.js';
import { END, MORE, OPEN_LIST, OPEN_TUPLE, type Reading } from './chars.js';
import type { RecordReader } from './record-reader.js';
import type { Scanner } from './scanner.js';

/** Emits the one value of a document. */
export function* readDocument(reader: RecordReader, emit: Emit<JsonValue>): Reading {
  const { scanner } = reader;
  if ((yield* peekTopLevel(scanner)) === END) throw scanner.unexpected('a value');
  const { line } = scanner;
  const value = reader.native.readBrackets(0, true) ?? (yield* reader.read(0));
  yield* expectEnd(scanner);
  emit(value, line);
}

/** Emits the items of a document that is a list. */
export function* readList(reader: RecordReader, emit: Emit<JsonValue>): Reading {
  const { scanner } = reader;
  const char = yield* peekTopLevel(scanner);
  if (char === END) throw scanner.unexpected('a list');
  if (!opensList(char)) {
    const { reason } = scanner.unexpected('a list of records');
    const remedy = say`Read a document with parseJson(). For one value a line, try ${setting('format', 'jsonl')}.`;
    throw new ConvertError('NOT_A_LIST', say`${reason} ${remedy}`, scanner.position);
  }
  yield* reader.readItems(char, emit);
  yield* expectEnd(scanner);
}

export function opensList(char: number): boolean {
  return char === OPEN_LIST || char === OPEN_TUPLE;
}

/** Waits for the next token outside every value, and gives its first character. */
export function* peekTopLevel(scanner: Scanner): Reading<number> {
  let char;
  while ((char = scanner.peek(true)) === MORE) yield;
  return char;
}

/** Refuses anything after the document's value. */
export function* expectEnd(
  scanner: Scanner,
  hint = 'If each line is a value, read it as JSON Lines.',
): Reading {
  if ((yield* peekTopLevel(scanner)) === END) return;
  const { reason } = scanner.unexpected('the end of the document');
  throw scanner.error(`${reason} ${hint}`);
}
