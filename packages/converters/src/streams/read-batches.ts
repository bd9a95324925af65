import { ReadContext } from '../core/read-context.js';
import type { Emit, RecordParser } from '../core/records.js';
import { createCsvParser } from '../formats/csv/read/csv-parser.js';
import { createJsonParser } from '../formats/json/read/json-parser.js';
import { StreamDecoder } from '../text/stream-decoder.js';
import { createXmlParser } from '../formats/xml/read/xml-record-parser.js';
import type { ReadRecordsOptions, RecordOf } from './options.js';
import { owning, type RecordStream } from './close-source.js';
import { badFormat } from './record-format.js';
import { piecesOf, type RecordSource } from '../text/pieces.js';

/** The records that one chunk completed. There is always at least one. */
export interface RecordBatch<Item = unknown> {
  records: Item[];
  /** The line on which each record starts, from 1. */
  lines: number[];
}

/**
 * Reads as `readRecords` does, but gives the records of each chunk together, with their lines. That saves
 * an `await` for each record.
 *
 * @example
 * for await (const batch of readBatches(['1\n\n2\n'], { format: 'jsonl' })) {
 *   batch; // { records: [1, 2], lines: [1, 3] }
 * }
 */
export function readBatches<const Options extends ReadRecordsOptions>(
  source: RecordSource,
  options: Options,
): RecordStream<RecordBatch<RecordOf<Options>>> {
  return owning(source, () => startBatches<RecordOf<Options>>(source, options));
}

/** Checks the options at once, and gives the stream of batches. A caller may bring a context to watch. */
export function startBatches<Item>(
  source: RecordSource,
  options: ReadRecordsOptions,
  watched?: ReadContext,
): RecordStream<RecordBatch<Item>> {
  if (typeof options !== 'object' || options === null) throw badFormat(undefined);
  let batch: RecordBatch<Item> = { records: [], lines: [] };
  const context = watched ?? new ReadContext(options);
  const decoder = new StreamDecoder(context, { encoding: options.encoding, xml: options.format === 'xml' });
  const parser = createParser(options, context, (record, line) => {
    batch.records.push(record as Item);
    batch.lines.push(line);
  });
  const take = (): RecordBatch<Item> => {
    const full = batch;
    batch = { records: [], lines: [] };
    return full;
  };
  const parse = (text: string): void => {
    parser.write(text);
    if (decoder.fault === undefined) return;
    parser.flush?.();
    throw decoder.fault;
  };

  return (async function* () {
    try {
      for await (const piece of piecesOf(source)) {
        parse(decoder.write(piece));
        if (batch.records.length > 0) yield take();
      }
      parse(decoder.end());
      parser.end();
    } catch (error) {
      if (batch.records.length > 0) yield take();
      throw error;
    }
    if (batch.records.length > 0) yield take();
  })();
}

function createParser(options: ReadRecordsOptions, context: ReadContext, emit: Emit): RecordParser {
  switch (options.format) {
    case 'csv':
      return createCsvParser(options, context, emit, { isStream: true });
    case 'tsv':
      return createCsvParser({ ...options, delimiter: options.delimiter ?? '\t' }, context, emit, {
        isStream: true,
      });
    case 'xml':
      return createXmlParser(options, context, emit);
    case 'json':
    case 'jsonl':
      return createJsonParser(options, context, emit, { layout: options.format, isStream: true });
    default:
      throw badFormat(options);
  }
}
