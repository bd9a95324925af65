import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { Input } from '../../core/options.js';
import { ReadContext } from '../../core/read-context.js';
import { checkedRecords, SCHEMA_OPTIONS, type SchemaOptions } from '../../core/schema.js';
import { decodeInput } from '../../text/decode-input.js';
import { CSV_OPTIONS } from './check-options.js';
import { createCsvParser } from './read/csv-parser.js';
import type { CsvReadOptions, CsvRow } from './options.js';

/** A type parameter would let a misspelt option pass. */
type NoOtherKeys<Options> = Record<Exclude<keyof Options, keyof CsvReadOptions>, never>;

/**
 * Reads CSV as one dict for each row, keyed by the header. The encoding, the delimiter and titles above the
 * header are detected. Values are strings unless `types` says otherwise.
 *
 * @example
 * csvToJson('sku;price\nA1;2,50\n'); // [{ sku: 'A1', price: '2,50' }]
 * csvToJson('sku;price\nA1;2,50\n', { types: 'auto', decimal: ',' }); // [{ sku: 'A1', price: 2.5 }]
 */
export function csvToJson(input: Input): CsvRow[];
export function csvToJson<Output>(input: Input, options: CsvReadOptions & SchemaOptions<Output>): Output[];
export function csvToJson<const Options extends CsvReadOptions>(
  input: Input,
  options?: Options & NoOtherKeys<Options>,
): CsvRow<Options>[];
export function csvToJson(input: Input, options: CsvReadOptions & Partial<SchemaOptions> = {}): unknown[] {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, CSV_OPTIONS, SCHEMA_OPTIONS);
  return checkedRecords(options, (emit) => {
    const parser = createCsvParser(options, context, emit, { isStream: false });
    parser.write(decodeInput(input, context, options));
    parser.end();
  });
}
