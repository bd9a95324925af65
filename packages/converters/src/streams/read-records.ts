import type { RecordBatch, RecordSource, RecordStream } from '../core/records.js';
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
export function readRecords<const Options extends ReadRecordsOptions>(
  source: RecordSource,
  options: Options,
): RecordStream<RecordOf<Options>> {
  return closingSource(source, () => oneByOne(startBatches<RecordOf<Options>>(source, options)));
}

async function* oneByOne<Item>(batches: RecordStream<RecordBatch<Item>>): RecordStream<Item> {
  for await (const { records } of batches) {
    for (const record of records) yield record;
  }
}
