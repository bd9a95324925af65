import { isDict } from '@dictkit/dict-manip';
import type { JsonValue } from '../../../core/json-value.js';
import type { Emit } from '../../../core/records.js';
import { END, type Reading } from './chars.js';
import { LayoutGuess } from './layout-guess.js';
import { expectEnd, opensList, peekTopLevel } from './read-document.js';
import { readLines, watchLineBreaks } from './read-lines.js';
import type { RecordReader } from './record-reader.js';

/**
 * A list on the first line is the first record if more values follow, and else holds the records. Its
 * items are held back until that is known, or until they pass this many characters.
 */
const MAX_HELD_CHARS = { json: 65_536, jsonl: 4_000_000 };

/** Emits the records of a JSON list or of a sequence of values, and warns if the text is not in `format`. */
export function* readEither(reader: RecordReader, emit: Emit<JsonValue>, format: 'json' | 'jsonl'): Reading {
  const { scanner } = reader;
  const guess = new LayoutGuess(format, scanner.context.warn);
  const char = yield* peekTopLevel(scanner);
  if (char === END && format === 'json') throw scanner.unexpected('a list');
  if (!opensList(char)) return yield* readLines(reader, emit, guess);

  const { offset, line } = scanner;
  let held: JsonValue[] | undefined = [];
  const release = (): void => {
    const items = held;
    if (items === undefined) return;
    held = undefined;
    guess.note(line, false);
    for (const item of items) emit(item, line);
  };
  const items = reader.readItems(char, (item, itemLine) => {
    if (scanner.line > line || scanner.offset - offset > MAX_HELD_CHARS[format]) release();
    if (held === undefined) emit(item, itemLine);
    else held.push(item);
  });
  try {
    yield* watchLineBreaks(scanner, items, guess);
  } catch (error) {
    if (format === 'json') release();
    throw error;
  }
  if (held === undefined) {
    return yield* expectEnd(scanner, 'The items of the list before it were taken for the records.');
  }

  const lastLine = scanner.line;
  const isAlone = (yield* peekTopLevel(scanner)) === END;
  // `[1, 2]` alone is also a line of JSON Lines. Only a list of dicts is taken for a misnamed document.
  if (isAlone && (format === 'json' || lastLine > line || held.every(isDict))) return release();
  guess.note(line, lastLine === line);
  emit(held, line);
  yield* readLines(reader, emit, guess, lastLine);
}

/** Emits the one value of a document, or each of several with a warning. */
export function* readDocuments(reader: RecordReader, emit: Emit<JsonValue>): Reading {
  const { scanner } = reader;
  if ((yield* peekTopLevel(scanner)) === END) throw scanner.unexpected('a value');
  yield* readLines(reader, emit, new LayoutGuess('json', scanner.context.warn));
}
