import { ConvertError } from '../core/convert-error.js';
import { quote } from '../core/quote.js';
import type { RecordWriter } from '../core/records.js';
import type { Warn } from '../core/warnings.js';
import { checkWriteOptions } from './check-options.js';
import { LOOKAHEAD_ROWS } from './lookahead.js';
import type { CsvWriteOptions } from './options.js';
import { cellText } from './writing/cell-text.js';
import { Columns } from './writing/columns.js';
import { flattenRow } from './writing/flatten-row.js';
import { formatHeader, formatRows } from './writing/format-rows.js';
import { escapeFormula, escapeHeaderFormula } from './writing/formulas.js';

/** Makes the CSV writer. Without `columns`, it holds back `lookahead` records and takes the header from them. */
export function createCsvWriter(
  options: CsvWriteOptions,
  warn: Warn,
  lookahead = LOOKAHEAD_ROWS,
): RecordWriter {
  checkWriteOptions(options);
  const { delimiter = ',', newline = '\n', bom = false, escapeFormulas = true } = options;
  const style = { delimiter, newline };
  const columns = new Columns(options.columns);
  const isGiven = options.columns !== undefined;
  let held: string[][] = [];
  let count = 0;
  let hasHeader = false;

  /** The position of a column that no earlier row has, or `undefined` if it is left out. */
  function admit(name: string): number | undefined {
    if (isGiven) {
      warn('COLUMN_LEFT_OUT', () => `${quote(name)} is not in \`columns\`, so its values were left out.`);
      return undefined;
    }
    if (!hasHeader) return columns.add(name);
    const message = `Row ${count} has the new key ${quote(name)}, but the header was already written from the first ${lookahead.toLocaleString('en-US')} rows. List every column in \`columns\`.`;
    throw new ConvertError('LATE_COLUMN', message);
  }

  function pad(cells: string[]): string[] {
    while (cells.length < columns.names.length) cells.push('');
    return cells;
  }

  function toCells(record: unknown): string[] {
    const { names, values } = flattenRow(record, ++count);
    const cells: string[] = [];
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!;
      const value = values[index];
      const position = columns.positionOf(name, index) ?? admit(name);
      if (position === undefined) continue;
      while (cells.length < position) cells.push('');
      if (typeof value !== 'string') cells[position] = cellText(value, name, count, warn);
      else cells[position] = escapeFormulas ? escapeFormula(value, warn) : value;
    }
    return cells;
  }

  function header(): string {
    hasHeader = true;
    const names = columns.names.map((name) => (escapeFormulas ? escapeHeaderFormula(name, warn) : name));
    return names.length === 0 ? '' : (bom ? '\ufeff' : '') + formatHeader(names, style);
  }

  function release(): string {
    const start = hasHeader ? '' : header();
    const rows = held;
    held = [];
    if (columns.names.length > 0) return start + formatRows(rows.map(pad), style);
    if (rows.length > 0) warn('NO_COLUMNS', 'The rows have no keys, so nothing was written for them.');
    return '';
  }

  return {
    write(record) {
      held.push(toCells(record));
      // A whole text is formatted at the end, where csv-stringify can be given its rows in batches.
      const isDue = count >= lookahead || (isGiven && lookahead !== Infinity);
      return isDue ? release() : '';
    },
    end: release,
  };
}
