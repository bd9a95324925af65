import type { WriteOptions } from '../core/options.js';
import type { JsonReadOptions, JsonValue, JsonWriteOptions } from '../json/options.js';

/** Options of `readRecords` and `readBatches`: `format`, and the options of that format's reader. */
export type ReadRecordsOptions = { format: 'json' | 'jsonl' } & JsonReadOptions;

/** Options of `writeRecords` and `createWriter`: `format`, and the options of that format's writer. */
export type WriteRecordsOptions =
  ({ format: 'json' } & JsonWriteOptions) | ({ format: 'jsonl' } & WriteOptions);

/** The type of the records that reading with these options gives. */
export type RecordOf<Options> = Options extends ReadRecordsOptions ? JsonValue : never;
