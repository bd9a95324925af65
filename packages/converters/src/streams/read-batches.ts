import { requireChoice } from '../core/check-options.js';
import { warnOfUnknownOptions } from '../core/option-names.js';
import { ReadContext } from '../core/read-context.js';
import type { RecordBatch, RecordSource, RecordStream } from '../core/records.js';
import { checkedBatches, SCHEMA_OPTIONS, type SchemaOptions } from '../core/schema.js';
import { STREAM_PARSERS } from '../formats/streamed/parsers.js';
import { parseChunks } from '../text/parse-chunks.js';
import { piecesOf } from '../text/pieces.js';
import { closingSource } from './close-source.js';
import type { ReadRecordsOptions, RecordOf } from './options.js';

/**
 * Reads as `readRecords` does, but gives the records of each chunk together, with their lines. That saves
 * an `await` for each record.
 *
 * @example
 * for await (const batch of readBatches(['1\n\n2\n'], { format: 'jsonl' })) {
 *   batch; // { records: [1, 2], lines: [1, 3] }
 * }
 */
export function readBatches<Output>(
  source: RecordSource,
  options: ReadRecordsOptions & SchemaOptions<Output>,
): RecordStream<RecordBatch<Output>>;
export function readBatches<const Options extends ReadRecordsOptions>(
  source: RecordSource,
  options: Options,
): RecordStream<RecordBatch<RecordOf<Options>>>;
export function readBatches(source: RecordSource, options: ReadRecordsOptions): RecordStream<RecordBatch> {
  return closingSource(source, () => startBatches(source, options));
}

/** Checks the options at once, and gives the stream of batches. */
export function startBatches(
  source: RecordSource,
  options: ReadRecordsOptions & Partial<SchemaOptions>,
): RecordStream<RecordBatch> {
  requireChoice('format', options?.format, Object.keys(STREAM_PARSERS));
  const parser = STREAM_PARSERS[options.format];
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, { format: true }, parser.options, SCHEMA_OPTIONS);
  const decoding = { encoding: options.encoding, xml: parser.isXml };
  const batches = parseChunks(
    () => piecesOf(source),
    decoding,
    context,
    (emit) => parser.create(options, context, emit),
  );
  return checkedBatches(options, batches);
}
