import { isDict } from '@dictkit/dict-manip';
import { badOption } from '../../core/check-options.js';
import { ConvertError } from '../../core/convert-error.js';
import { isIterable } from '../../core/is-iterable.js';
import { keysInOrder } from '../../core/key-order.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import { describe, quote } from '../../core/quote.js';
import { createWarn } from '../../core/warnings.js';
import { checkColumns, GRID_OPTIONS } from '../../grid/check-options.js';
import { checkTypeOptions } from '../../grid/column-types.js';
import { flattenRow } from '../../grid/flatten-row.js';
import { XLSX_OPTIONS, type XlsxWriteOptions } from './options.js';
import { DEFAULT_SHEET, sheetNames } from './write/sheet-names.js';
import { MAX_ROWS, SheetWriter, tooManyRows } from './write/sheet-writer.js';
import { WorkbookWriter } from './write/workbook-writer.js';

type Rows = Iterable<object>;

function sheetsIn(data: unknown, name: unknown = DEFAULT_SHEET): [name: string, rows: unknown[]][] {
  if (typeof name !== 'string') throw badOption('sheet', 'a name', name);
  if (!isDict(data)) {
    if (isIterable(data)) return [[name, [...data]]];
    throw new ConvertError(
      'BAD_VALUE',
      `Expected a list of rows, or a dict of such lists, but got ${describe(data)}.`,
    );
  }
  const keys = keysInOrder(data);
  // A workbook must have a sheet.
  if (keys.length === 0) return [[name, []]];
  return keys.map((key) => {
    const rows = data[key];
    if (isIterable(rows) && !isDict(rows)) return [key, [...rows]];
    const message = `The sheet ${quote(key)} is ${describe(rows)}, but must be a list of rows. If the dict is one row, put it in a list.`;
    throw new ConvertError('BAD_VALUE', message);
  });
}

function columnsOf(rows: readonly unknown[]): string[] {
  const columns = new Set<string>();
  rows.forEach((row, at) => flattenRow(row, at + 1).names.forEach((name) => columns.add(name)));
  return [...columns];
}

/**
 * Writes rows as a workbook, with a bold and frozen header, a filter and fitted columns. A dict of lists gives a
 * sheet for each. Text is never a formula.
 *
 * @example
 * writeFileSync('orders.xlsx', jsonToXlsx([{ id: '007', day: new Date('2026-03-01'), total: 2.5 }]));
 */
export function jsonToXlsx<Data extends Rows | { readonly [Name in keyof Data]: Rows }>(
  data: Data,
  options: XlsxWriteOptions = {},
): Uint8Array {
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, XLSX_OPTIONS, GRID_OPTIONS);
  checkColumns(options.columns);
  checkTypeOptions(options);
  const sheets = sheetsIn(data, options.sheet);
  const names = sheetNames(
    sheets.map(([name]) => name),
    warn,
  );
  const types = typeof options.types === 'object' ? options.types : {};
  const dateColumns = Object.keys(types).filter((name) => types[name] === 'date');
  const workbook = new WorkbookWriter(sheets.length);
  sheets.forEach(([, rows], at) => {
    if (rows.length > MAX_ROWS) throw tooManyRows();
    const sheet = new SheetWriter({
      columns: options.columns ?? columnsOf(rows),
      dateColumns,
      warn,
      note: undefined,
    });
    for (const row of rows) workbook.write(sheet.write(row));
    workbook.write(sheet.end());
    workbook.endSheet({ name: names[at]!, range: sheet.range });
  });
  workbook.end();
  return workbook.take()!;
}
