import { isDict } from '@dictkit/dict-manip';
import type { Emit } from '../../core/records.js';
import type { JsonValue } from '../options.js';
import { END, type Reading } from './chars.js';
import { expectEnd, opensList, peekTopLevel } from './read-document.js';
import { readLines, type Tolerance, watchLineBreaks } from './read-lines.js';
import type { RecordReader } from './record-reader.js';
import type { Scanner } from './scanner.js';

/**
 * A list on the first line is the first record if more values follow, and else holds the records. Its
 * items are held back until that is known, or until they pass this many characters.
 */
const MAX_HELD_CHARS = { json: 65_536, jsonl: 4_000_000 };

const MISNAMED = {
  json: 'The text holds several values, not one JSON document. Each was read as a record, as in JSON Lines.',
  jsonl: 'The text is not JSON Lines, which has one value on each line. It was read as JSON.',
};

/** Emits the records of a JSON list or of a sequence of values, and warns if the text is not in `format`. */
export function* readEither(reader: RecordReader, emit: Emit<JsonValue>, format: 'json' | 'jsonl'): Reading {
  const { scanner } = reader;
  const tolerance = createTolerance(scanner, format);
  const char = yield* peekTopLevel(scanner);
  if (char === END && format === 'json') throw scanner.unexpected('a list');
  if (!opensList(char)) {
    return yield* readLines(
      reader,
      format === 'json' ? warnAtSecond(scanner, tolerance, emit) : emit,
      tolerance,
    );
  }

  const { offset, line } = scanner;
  let held: JsonValue[] | undefined = [];
  const release = (): void => {
    const items = held;
    held = undefined;
    if (items === undefined) return;
    tolerance.onFreeForm(line);
    for (const item of items) emit(item, line);
  };
  const items = reader.readItems(char, (item, itemLine) => {
    if (scanner.line > line || scanner.offset - offset > MAX_HELD_CHARS[format]) release();
    if (held === undefined) emit(item, itemLine);
    else held.push(item);
  });
  try {
    yield* watchLineBreaks(scanner, items, tolerance);
  } catch (error) {
    if (format === 'json') release();
    throw error;
  }

  const lastLine = scanner.line;
  if (held === undefined) return yield* expectEnd(scanner);
  const isAlone = (yield* peekTopLevel(scanner)) === END;
  // `[1, 2]` alone is also a line of JSON Lines. Only a list of dicts is taken for a misnamed document.
  if (isAlone && (format === 'json' || lastLine > line || held.every(isDict))) return release();
  if (format === 'json') warnOfSequence(scanner, tolerance, scanner.line);
  else if (lastLine > line) tolerance.onFreeForm(line);
  emit(held, line);
  yield* readLines(reader, emit, tolerance, lastLine);
}

/** Emits the one value of a document, or each of several with a warning. */
export function* readDocuments(reader: RecordReader, emit: Emit<JsonValue>): Reading {
  const { scanner } = reader;
  if ((yield* peekTopLevel(scanner)) === END) throw scanner.unexpected('a value');
  const tolerance = createTolerance(scanner, 'json');
  yield* readLines(reader, warnAtSecond(scanner, tolerance, emit), tolerance);
}

function createTolerance({ context }: Scanner, format: 'json' | 'jsonl'): Tolerance {
  return {
    isFreeForm: format === 'json',
    onFreeForm(line) {
      this.isFreeForm = true;
      if (format === 'jsonl') context.warn('JSON_LAYOUT', MISNAMED.jsonl, line);
    },
  };
}

function warnAtSecond(scanner: Scanner, tolerance: Tolerance, emit: Emit<JsonValue>): Emit<JsonValue> {
  let count = 0;
  return (value, line) => {
    if (++count === 2) warnOfSequence(scanner, tolerance, line);
    emit(value, line);
  };
}

function warnOfSequence(scanner: Scanner, tolerance: Tolerance, line: number): void {
  // From here on the text is taken for JSON Lines, so a cut-off line gets the blame for its error.
  tolerance.isFreeForm = false;
  scanner.context.warn('JSON_LAYOUT', MISNAMED.json, line);
}
