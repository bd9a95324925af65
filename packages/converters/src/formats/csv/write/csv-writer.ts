import type { RecordWriter } from '../../../core/records.js';
import { CopiedRows } from '../../../core/row-copy.js';
import type { Warn } from '../../../core/warnings.js';
import { LOOKAHEAD_ROWS } from '../../../grid/lookahead.js';
import type { CsvWriteOptions } from '../options.js';
import { Sheet } from './sheet.js';

/** Makes the CSV writer of streams. Without `columns`, it holds the first records back to take the header from. */
export function createCsvWriter(options: CsvWriteOptions, warn: Warn, quoteSetting?: string): RecordWriter {
  const sheet = new Sheet(options, warn, quoteSetting);
  const lookahead = options.columns === undefined ? LOOKAHEAD_ROWS : 0;
  const release = (): string => sheet.takeHeader() + sheet.takeRows();
  return {
    write(record) {
      if (record instanceof CopiedRows) {
        sheet.count += record.count;
        return '';
      }
      sheet.add(record);
      return sheet.count >= lookahead ? release() : '';
    },
    end: release,
  };
}
