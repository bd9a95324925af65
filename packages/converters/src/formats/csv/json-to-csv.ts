import { ConvertError } from '../../core/convert-error.js';
import { isIterable } from '../../core/is-iterable.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import { describe } from '../../core/quote.js';
import { createWarn } from '../../core/warnings.js';
import { CSV_OPTIONS } from './check-options.js';
import type { CsvWriteOptions } from './options.js';
import { widenRows } from './write/format-rows.js';
import { Sheet } from './write/sheet.js';

/** Rows are formatted this many at a time, since their text takes far less memory than their cells. */
const BLOCK_ROWS = 200;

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
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, CSV_OPTIONS);
  const sheet = new Sheet(options, warn);
  const blocks: { text: string; width: number }[] = [];
  function endBlock(): void {
    const { count, width } = sheet;
    if (count % BLOCK_ROWS === 0 && width > 0) blocks.push({ text: sheet.takeRows(), width });
  }
  if (Array.isArray(rows)) {
    for (let at = 0; at < rows.length; at += BLOCK_ROWS) {
      sheet.addAll(rows, at, Math.min(at + BLOCK_ROWS, rows.length));
      endBlock();
    }
  } else {
    for (const row of rows) {
      sheet.add(row);
      endBlock();
    }
  }
  const texts = blocks.map(({ text, width }) => widenRows(text, sheet.width - width, sheet.style));
  return [sheet.takeHeader(), ...texts, sheet.takeRows()].join('');
}
