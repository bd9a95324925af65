import { ConvertError } from '../../core/convert-error.js';
import { limitError, resolveLimits, type Limits } from '../../core/limits.js';
import { warnOfUnknownOptions } from '../../core/option-names.js';
import type { ReadOptions, SheetInfo } from '../../core/options.js';
import { describe } from '../../core/quote.js';
import { ReadContext } from '../../core/read-context.js';
import { checkedRecords, SCHEMA_OPTIONS, type SchemaOptions } from '../../core/schema.js';
import { GRID_OPTIONS } from '../../grid/check-options.js';
import { isBytes } from '../../text/bytes.js';
import { XLSX_OPTIONS, type XlsxReadOptions, type XlsxRow } from './options.js';
import { readFromBytes } from './read/byte-reading.js';
import { openSheet, readRows, sheetsOf } from './read/read-sheet.js';
import { Workbook } from './read/workbook.js';

/** A type parameter would let a misspelt option pass. */
type NoOtherKeys<Options> = Record<Exclude<keyof Options, keyof XlsxReadOptions>, never>;

function checkedBytes(input: Uint8Array | ArrayBuffer, limits: Limits): Uint8Array {
  const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!isBytes(bytes)) {
    throw new ConvertError(
      'BAD_INPUT',
      `Expected the bytes of a workbook, but got ${describe(bytes)}. Read the file without an encoding.`,
    );
  }
  if (bytes.length > limits.maxInputBytes) throw limitError('maxInputBytes', limits);
  return bytes;
}

/**
 * Reads a sheet of a workbook as one dict for each row, keyed by the header, which is found as it is in CSV.
 * Dates and times are ISO text without a zone.
 *
 * @example
 * xlsxToJson(readFileSync('orders.xlsx'), { sheet: 'March' }); // [{ id: '007', day: '2026-03-01', total: 2.5 }]
 */
export function xlsxToJson(bytes: Uint8Array | ArrayBuffer): XlsxRow[];
export function xlsxToJson<Output>(
  bytes: Uint8Array | ArrayBuffer,
  options: XlsxReadOptions & SchemaOptions<Output>,
): Output[];
export function xlsxToJson<const Options extends XlsxReadOptions>(
  bytes: Uint8Array | ArrayBuffer,
  options?: Options & NoOtherKeys<Options>,
): XlsxRow<Options>[];
export function xlsxToJson(
  bytes: Uint8Array | ArrayBuffer,
  options: XlsxReadOptions & Partial<SchemaOptions> = {},
): unknown[] {
  const context = new ReadContext(options);
  warnOfUnknownOptions(options, context.warn, XLSX_OPTIONS, GRID_OPTIONS, SCHEMA_OPTIONS);
  return checkedRecords(options, (emit) => {
    const checked = checkedBytes(bytes, context.limits);
    const sheet = readFromBytes(checked, openSheet(checked.length, options, context.limits));
    readFromBytes(checked, readRows(sheet, options, context, emit, Infinity));
  });
}

/**
 * Lists a workbook's sheets of cells, in the order of their tabs.
 *
 * @example
 * xlsxSheets(readFileSync('orders.xlsx')); // [{ name: 'March', hidden: false }, { name: 'Rates', hidden: true }]
 */
export function xlsxSheets(
  bytes: Uint8Array | ArrayBuffer,
  options: Pick<ReadOptions, 'limits'> = {},
): SheetInfo[] {
  const limits = resolveLimits(options.limits);
  const checked = checkedBytes(bytes, limits);
  return sheetsOf(readFromBytes(checked, Workbook.open(checked.length, limits)));
}
