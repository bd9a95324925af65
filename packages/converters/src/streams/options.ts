import type { JsonValue } from '../core/json-value.js';
import type { KeysOf } from '../core/option-names.js';
import type { WriteOptions } from '../core/options.js';
import type { CsvReadOptions, CsvRow, CsvWriteOptions } from '../formats/csv/options.js';
import type { JsonReadOptions, JsonWriteOptions } from '../formats/json/options.js';
import type { XmlRecordsOptions, XmlRecordsWriteOptions } from '../formats/xml/options.js';
import type { XmlElementFor } from '../formats/xml/values.js';

/** Forbids in each member of a union the keys that only other members have. */
type Exclusive<Union, Keys extends PropertyKey = KeysOf<Union>> = Union extends unknown
  ? Union & { [Key in Exclude<Keys, keyof Union>]?: never }
  : never;

/** Options of `readRecords` and `readBatches`: `format`, and the options of that format's reader. */
export type ReadRecordsOptions = Exclusive<
  | ({ format: 'csv' | 'tsv' } & CsvReadOptions)
  | ({ format: 'json' | 'jsonl' } & JsonReadOptions)
  | ({ format: 'xml' } & XmlRecordsOptions)
>;

/** Options of `writeRecords` and `createWriter`: `format`, and the options of that format's writer. */
export type WriteRecordsOptions = Exclusive<
  | ({ format: 'csv' | 'tsv' } & CsvWriteOptions)
  | ({ format: 'json' } & JsonWriteOptions)
  | ({ format: 'jsonl' } & WriteOptions)
  | ({ format: 'xml' } & XmlRecordsWriteOptions)
>;

type RecordIn<Format, Options> = Format extends 'json' | 'jsonl'
  ? JsonValue
  : Format extends 'xml'
    ? XmlElementFor<Options>
    : Options extends CsvReadOptions & { format: Format }
      ? CsvRow<Options>
      : never;

/** The type of the records that reading with these options gives. */
export type RecordOf<Options extends ReadRecordsOptions> = Options extends unknown
  ? RecordIn<Options['format'], Options>
  : never;
