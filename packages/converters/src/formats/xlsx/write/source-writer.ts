import type { FormatWriter } from '../../../core/format.js';
import { createNote } from '../../../core/warnings.js';
import type { XlsxReadSettings } from '../options.js';
import { DEFAULT_SHEET } from './sheet-names.js';
import { SheetWriter } from './sheet-writer.js';
import { WorkbookWriter } from './workbook-writer.js';

type Settings = Pick<XlsxReadSettings, 'types' | 'onNote'> & { dateColumns?: readonly string[] };

export const xlsxWriter: FormatWriter<Settings> = {
  rows({ types, dateColumns = [], onNote }, columns = [], warn) {
    const note = types === undefined ? createNote(onNote) : undefined;
    const sheet = new SheetWriter({ columns, dateColumns, warn, note });
    const workbook = new WorkbookWriter(1);
    return {
      write(record) {
        workbook.write(sheet.write(record));
        return workbook.take() ?? '';
      },
      end() {
        workbook.write(sheet.end());
        workbook.endSheet({ name: DEFAULT_SHEET, range: sheet.range });
        workbook.end();
        return workbook.take()!;
      },
    };
  },
};
