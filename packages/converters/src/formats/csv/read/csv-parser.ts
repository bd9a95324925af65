import type { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import { parseJson } from '../../json/parse-json.js';
import { checkReadOptions } from '../check-options.js';
import type { CsvReadOptions } from '../options.js';
import { Opening, type TableStart } from './opening.js';
import { RowSplitter } from './row-splitter.js';
import { Table } from '../../../grid/table.js';

/**
 * Makes the CSV parser, which has three stages: `Opening` finds the delimiter and where the table starts,
 * `RowSplitter` cuts the table's text into rows of cells, and `Table` turns those into dicts.
 */
export function createCsvParser(
  options: CsvReadOptions,
  context: ReadContext,
  emit: Emit,
  { isStream }: { isStream: boolean },
): RecordParser {
  checkReadOptions(options);
  const limits = isStream ? context.limits : { ...context.limits, maxRecordChars: Infinity };
  const opening = new Opening(options, limits, context.warn);
  const table = new Table(options, context, emit, parseJson);
  let splitter: RowSplitter | undefined;
  let heldReturn = '';

  function split(text: string, last: boolean): void {
    if (splitter !== undefined) return splitter.write(text, last);
    const start = opening.write(text, last);
    if (start !== undefined) startTable(start, last);
  }

  function startTable({ text, line, delimiter, fence }: TableStart, last: boolean): void {
    context.detected.delimiter = delimiter;
    const settings = { line, delimiter, fence, trim: options.trim ?? true, limits, warn: context.warn };
    splitter = new RowSplitter(settings, (cells, line) => table.add(cells, line));
    splitter.write(text, last);
  }

  function read(text: string, last: boolean): void {
    try {
      split(text, last);
    } catch (error) {
      table.releaseRows();
      throw error;
    }
  }

  return {
    write(chunk) {
      // A last CR waits for the next chunk, so that no stage sees half of a CRLF.
      const text = heldReturn + chunk;
      heldReturn = text.endsWith('\r') ? '\r' : '';
      read(heldReturn === '' ? text : text.slice(0, -1), false);
    },
    flush() {
      read(heldReturn, false);
      if (splitter === undefined) startTable(opening.breakOff(), false);
      table.releaseRows();
    },
    end() {
      read(heldReturn, true);
      table.end();
    },
  };
}
