import type { JsonValue } from '../../../core/json-value.js';
import { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import type { JsonReadOptions } from '../options.js';
import type { Reading } from './chars.js';
import { readDocument, readList } from './read-document.js';
import { readDocuments, readEither } from './read-either.js';
import { readLines } from './read-lines.js';
import { RecordReader } from './record-reader.js';
import { Scanner } from './scanner.js';

/** What becomes a record: the whole document, each item of its list, or each line. */
export type JsonLayout = 'document' | 'json' | 'jsonl';

/** How many characters may be scanned again for each one that arrives. */
const RESCANS_PER_CHAR = 4;

/**
 * Holds no data, and is never used. Once a few full garbage collections have found no scanner, V8 drops the code
 * that it optimised for one, and a busy program would compile that again for every call.
 */
let idleReader: RecordReader | undefined;

/** Makes the parser behind every JSON reader. Only a stream's records are bounded by `maxRecordChars`. */
export function createJsonParser(
  options: JsonReadOptions,
  context: ReadContext,
  emit: Emit<JsonValue>,
  { layout, isStream }: { layout: JsonLayout; isStream: boolean },
): RecordParser {
  return createParserOf(options, context, isStream, (reader) => startReading(layout, reader, emit));
}

/** Makes a parser that runs a reading as far as the text has arrived. */
export function createParserOf(
  options: JsonReadOptions,
  context: ReadContext,
  isStream: boolean,
  start: (reader: RecordReader) => Reading,
): RecordParser {
  idleReader ??= new RecordReader(new Scanner({}, new ReadContext({})), Infinity);
  const scanner = new Scanner(options, context);
  const reader = new RecordReader(scanner, isStream ? context.limits.maxRecordChars : Infinity);
  const reading = start(reader);
  let waiting = '';
  let rescanBudget = 0;

  const resume = (): void => {
    context.announce();
    scanner.append(waiting);
    waiting = '';
    reading.next();
  };

  return {
    write(text) {
      waiting += text;
      if (!isStream || waiting === '') return;
      // An unfinished token is scanned again from its start. The budget keeps that linear for a huge one.
      rescanBudget += RESCANS_PER_CHAR * text.length;
      if (scanner.remaining > rescanBudget && !reader.wouldOverflow(waiting.length)) return;
      rescanBudget -= scanner.remaining;
      resume();
      reader.checkUnfinished();
    },
    flush: resume,
    end() {
      scanner.isFinal = true;
      resume();
      scanner.reportWonky();
    },
  };
}

export function startReading(layout: JsonLayout, reader: RecordReader, emit: Emit<JsonValue>): Reading {
  if (reader.scanner.wonky === 'auto') {
    return layout === 'document' ? readDocuments(reader, emit) : readEither(reader, emit, layout);
  }
  if (layout === 'document') return readDocument(reader, emit);
  return layout === 'json' ? readList(reader, emit) : readLines(reader, emit);
}
