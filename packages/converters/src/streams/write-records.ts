import { ConvertError } from '../core/convert-error.js';
import { isAsyncIterable, isIterable } from '../core/is-iterable.js';
import { describe } from '../core/quote.js';
import type { RecordStream, RecordWriter } from '../core/records.js';
import { createWriter } from './create-writer.js';
import type { WriteRecordsOptions } from './options.js';
import { closingSource } from './close-source.js';

/** The records of a list are all there already, so their text is given in pieces of about this length. */
const LIST_PIECE_LENGTH = 16_384;

/**
 * Turns records into pieces of text, taking records only as fast as the text is used. Stopping early,
 * or an error, closes the source of the records.
 *
 * @example
 * for await (const text of writeRecords([{ n: 1 }], { format: 'jsonl' })) {
 *   text; // '{"n":1}\n'
 * }
 */
export function writeRecords(
  records: AsyncIterable<unknown> | (Iterable<unknown> & object),
  options: WriteRecordsOptions,
): RecordStream<string> {
  return closingSource(records, () => {
    const writer = createWriter(options);
    if (Array.isArray(records)) return writeList(records, writer);
    if (isAsyncIterable(records) || isIterable(records)) return writeEach(records, writer);
    throw new ConvertError(
      'BAD_VALUE',
      `Expected a list or a stream of records, but got ${describe(records)}.`,
    );
  });
}

async function* writeEach(
  records: AsyncIterable<unknown> | Iterable<unknown>,
  writer: RecordWriter,
): RecordStream<string> {
  for await (const record of records) {
    const text = writer.write(record);
    if (text !== '') yield text;
  }
  const rest = writer.end();
  if (rest !== '') yield rest;
}

async function* writeList(records: unknown[], writer: RecordWriter): RecordStream<string> {
  let text = '';
  try {
    for (const record of records) {
      text += writer.write(record);
      if (text.length < LIST_PIECE_LENGTH) continue;
      const piece = text;
      text = '';
      yield piece;
    }
    text += writer.end();
  } catch (error) {
    if (text !== '') yield text;
    throw error;
  }
  if (text !== '') yield text;
}
