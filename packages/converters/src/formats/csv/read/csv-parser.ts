import { ConvertError } from '../../../core/convert-error.js';
import type { ReadContext } from '../../../core/read-context.js';
import type { Emit, RecordParser } from '../../../core/records.js';
import { Grid } from '../../../grid/grid.js';
import { parseJson } from '../../json/parse-json.js';
import { checkSyntaxOptions } from '../check-options.js';
import type { CsvReadOptions } from '../options.js';
import { Opening, type TableStart } from './opening.js';
import type { Shortcut } from './ordinary-cutter.js';
import { asRecords, type PlainRowsTaker, type PlainTable } from './plain-rows.js';
import { RowSplitter } from './row-splitter.js';

/**
 * Makes the CSV parser, which has three stages: `Opening` finds the dialect, `RowSplitter` cuts the text into rows of
 * cells, and `Grid` finds the table among those and turns it into dicts.
 */
export function createCsvParser(
  options: CsvReadOptions,
  context: ReadContext,
  emit: Emit,
  { isStream, plainRows = asRecords }: { isStream: boolean; plainRows?: PlainRowsTaker | undefined },
): RecordParser {
  checkSyntaxOptions(options);
  let splitter: RowSplitter | undefined;
  let heldReturn = '';
  const grid = new Grid(options, context, emit, {
    readJson: parseJson,
    spelling: () => splitter!.spelling(),
  });
  const limits = isStream ? context.limits : { ...context.limits, maxRecordChars: Infinity };
  const opening = new Opening(options, limits, context.warn);
  const takePlainRows = (table: PlainTable): Shortcut => plainRows(table, emit);

  function startTable({ text, line, dialect, fence, rowsAbove }: TableStart): void {
    const doubts = {
      ofQuotes: options.quote === undefined && dialect.delimiter === '\t',
      ofEscapes: options.escape === undefined,
    };
    const isQuoteGiven = options.quote !== undefined;
    const settings = { dialect, doubts, isQuoteGiven, line, fence, limits, takePlainRows };
    splitter = new RowSplitter(settings, context, grid);
    grid.skip(rowsAbove);
    splitter.write(text);
  }

  function split(text: string, last: boolean): void {
    if (splitter !== undefined) splitter.write(text);
    else {
      const start = opening.write(text, last);
      if (start !== undefined) startTable(start);
    }
    if (last) splitter!.end();
  }

  /** The rows above a fault are delivered before it is thrown. */
  function deliverAbove(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (error instanceof ConvertError) grid.flush();
      throw error;
    }
  }

  return {
    write(chunk) {
      // A last CR waits for the next chunk, so that no stage sees half of a CRLF.
      const text = heldReturn + chunk;
      heldReturn = text.endsWith('\r') ? '\r' : '';
      deliverAbove(() => split(heldReturn === '' ? text : text.slice(0, -1), false));
    },
    flush() {
      deliverAbove(() => {
        split(heldReturn, false);
        if (splitter === undefined) startTable(opening.breakOff());
        splitter!.flush();
      });
      grid.flush();
    },
    end() {
      deliverAbove(() => {
        split(heldReturn, true);
        grid.end();
      });
    },
  };
}
