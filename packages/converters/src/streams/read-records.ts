import type { RecordBatch, RecordSource, RecordStream } from '../core/records.js';
import type { SchemaOptions } from '../core/schema.js';
import type { ReadRecordsOptions, RecordOf } from './options.js';
import { closingSource } from './close-source.js';
import { startBatches } from './read-batches.js';

/**
 * Reads the records of a source of any size, taking chunks only as fast as the records are used. They
 * equal the whole-text function's results. Stopping early, or an error, closes the source.
 *
 * @example
 * for await (const row of readRecords(['n\n1', '0\n'], { format: 'csv' })) {
 *   row; // { n: '10' }
 * }
 */
export function readRecords<Output>(
  source: RecordSource,
  options: ReadRecordsOptions & SchemaOptions<Output>,
): RecordStream<Output>;
export function readRecords<const Options extends ReadRecordsOptions>(
  source: RecordSource,
  options: Options,
): RecordStream<RecordOf<Options>>;
export function readRecords(source: RecordSource, options: ReadRecordsOptions): RecordStream<unknown> {
  return closingSource(source, () => oneByOne(startBatches(source, options)));
}

async function* oneByOne<Item>(batches: RecordStream<RecordBatch<Item>>): RecordStream<Item> {
  for await (const { records } of batches) {
    for (const record of records) yield record;
  }
}
