import { ConvertError } from '../core/convert-error.js';
import { isIterable } from '../core/is-iterable.js';
import { describe } from '../core/quote.js';
import { createWarn } from '../core/warnings.js';
import { createCsvWriter } from './csv-writer.js';
import type { CsvWriteOptions } from './options.js';

/**
 * Writes dicts as CSV, under a header of every key of every row. Nested dicts become `a.b` columns, a list is
 * JSON in one cell, and text that a spreadsheet would run is escaped.
 *
 * @example
 * jsonToCsv([{ sku: 'A1' }, { sku: 'B2', size: { cm: 40 } }]); // 'sku,size.cm\nA1,\nB2,40\n'
 */
export function jsonToCsv(rows: Iterable<object>, options: CsvWriteOptions = {}): string {
  if (!isIterable(rows)) {
    throw new ConvertError('BAD_VALUE', `CSV is written from a list of dicts, not from ${describe(rows)}.`);
  }
  const writer = createCsvWriter(options, createWarn(options.onWarning), Infinity);
  for (const row of rows) writer.write(row);
  return writer.end();
}
